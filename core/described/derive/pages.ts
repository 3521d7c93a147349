// The layouts of one resource.

import type { Values } from "../../data/values.ts";
import { labelFor } from "../../store/field.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import type { Operation } from "../resource.ts";
import {
  bound,
  onPage,
  PAGE_KEY,
  pageURL,
  pair,
  placeholder,
  recordPageURL,
  viewURL,
} from "./addresses.ts";
import { breadcrumbTo } from "./breadcrumb.ts";
import { inputsOf, operationForm } from "./forms.ts";
import { recordSource } from "./record.ts";

const FRAMED = { decor: "decor" };
const FORM = { type: "pong-form", width: "48rem", ...FRAMED };

/** The layout `<resource>/<page>`, if the resource has that page. */
export function resourcePage(offer: Offer, resource: Resource, page: string): Values | undefined {
  const rows = rowsOf(offer, resource, page);
  return rows && { layout: { title: resource.label, rows } };
}

function rowsOf(offer: Offer, resource: Resource, page: string): Values[] | undefined {
  const { stored, read, create, home, singular } = resource;
  const breadcrumb = breadcrumbTo(offer, resource);
  const under = (config: Values, ...rows: Values[]) => [
    heading(resource, { breadcrumb, ...config }),
    ...rows,
  ];
  switch (page) {
    case "":
      return listRows(resource, breadcrumb.slice(0, -1));
    case "record":
      return read && under(recordHeading(resource, breadcrumb.at(-1)!.URL), recordBody(resource));
    case "new":
      return create && under({ title: "New {name}", name: singular }, view(resource, "new"));
    case "import": {
      const moduleConfig = { listURL: pageURL(resource, "") };
      const importer = { id: "import", type: "csv-import", resourceURL: home, moduleConfig };
      return stored && create && under({ title: "Import" }, { ...importer, ...FRAMED });
    }
    case "deleted": {
      const moduleConfig = { erase: resource.mayErase };
      const deleted = { id: "deleted", type: "deleted-records", resourceURL: home, moduleConfig };
      return stored?.definition.history && resource.delete &&
        under({ title: "Deleted records" }, { ...deleted, ...FRAMED });
    }
  }
  const operation = resource.operations.find(({ id }) => page === `operations/${id}`);
  if (!operation?.fields.length) return undefined;
  const label = operation.label ?? labelFor(operation.id);
  const record = isOnRecord(resource, operation) && recordPageURL(resource, onPage(resource));
  return under(
    {
      title: label,
      descr: operation.descr,
      breadcrumb: [...breadcrumb, ...record ? [{ label: singular, URL: record }] : []],
    },
    {
      id: "operation",
      ...FORM,
      resourceURL: home,
      moduleConfig: operationForm(offer, resource, { ...operation, label }),
    },
    { id: "result" },
  );
}

function listRows(resource: Resource, breadcrumb: Values[]): Values[] {
  const { label, singular, create, list, stored, home } = resource;
  const hasHistory = stored?.definition.history && resource.delete;
  const newButton = { label: "New {name}", name: singular, icon: "plus", primary: true };
  const buttons = [
    ...operationButtons(resource, false),
    ...hasHistory ? [{ label: "Deleted", icon: "history", URL: pageURL(resource, "deleted") }] : [],
    ...create ? [{ ...newButton, URL: pageURL(resource, "new") }] : [],
  ];
  const deletedURL = hasHistory ? `${home}/_deleted` : undefined;
  return [
    heading(resource, { title: label, breadcrumb, buttons, deletedURL }),
    ...list ? [view(resource, "list")] : [],
  ];
}

function recordHeading(resource: Resource, listPage: string): Values {
  const title = resource.stored ? "${_title}" : resource.title;
  const remove = resource.delete && {
    label: "Delete",
    icon: "trash-2",
    method: resource.delete.method,
    URL: bound(resource, resource.delete.URL, onPage(resource)),
    confirm: true,
    navto: listPage,
  };
  return {
    // "#7" needs a word in front of it.
    ...resource.title.startsWith("#")
      ? { title: `{name} ${title}`, name: resource.singular }
      : { title },
    ...recordSource(resource),
    buttons: [...operationButtons(resource, true), ...remove ? [remove] : []],
  };
}

function recordBody(resource: Resource): Values {
  const { home, change, stored } = resource;
  const record = { id: "record", type: "record", resourceURL: home, ...FRAMED };
  const history = { id: "history", type: "history", resourceURL: home, ...FRAMED };
  const tabs = [
    { id: "overviewTab", title: "Overview", rows: [record] },
    ...change && inputsOf(resource).length
      ? [{ id: "editTab", title: "Edit", rows: [view(resource, "edit")] }]
      : [],
    ...stored?.definition.history ? [{ id: "historyTab", title: "History", rows: [history] }] : [],
  ];
  return tabs.length > 1 ? { id: "tabs", lazy: true, tabs } : record;
}

function operationButtons(resource: Resource, onRecord: boolean): Values[] {
  return resource.operations.filter((operation) => isOnRecord(resource, operation) === onRecord)
    .map(({ id, label = labelFor(id), descr, URL, method, fields }) => {
      if (fields.length) {
        const page = pageURL(resource, `operations/${encodeURIComponent(id)}`);
        return { label, descr, URL: page + (onRecord ? pair("id", PAGE_KEY) : "") };
      }
      const write = method !== "GET" && { method, confirm: true };
      return { label, descr, URL: bound(resource, URL, onPage(resource)), ...write };
    });
}

function isOnRecord({ key }: Resource, { URL }: Operation): boolean {
  return URL.includes(placeholder(key.id));
}

function heading({ home }: Resource, moduleConfig: Values): Values {
  return { id: "heading", type: "heading", resourceURL: home, moduleConfig };
}

function view(resource: Resource, id: "list" | "edit" | "new"): Values {
  const look = id === "list" ? { type: "pong-table", ...FRAMED } : FORM;
  const resourceParam = { confURL: viewURL(resource, id) };
  return { id, ...look, resourceURL: resource.home, resourceParam };
}
