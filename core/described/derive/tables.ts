// The tables of derived pages: a resource's list, and its rows that belong to another record.

import type { Values } from "../../data/values.ts";
import { type Field, isFreeText, isSortable } from "../../store/field.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import {
  type Binding,
  bound,
  inRow,
  PAGE_KEY,
  pageURL,
  pair,
  placeholder,
  recordPageURL,
  withValue,
} from "./addresses.ts";
import { addsUp, column, tellingFields, titleFields } from "./columns.ts";
import { inputsOf } from "./forms.ts";
import { deleteButton, editsInPlace, shownFields, sourceOf } from "./table_source.ts";

const LIST_ROWS = 25;
const RELATED_ROWS = 10;
const MOST_CHOICE_FILTERS = 4;

export function listTable(offer: Offer, resource: Resource): Values {
  const { list, stored, create } = resource;
  const binding = inRow(resource);
  const fields = besideTitle(resource, shownFields(resource));
  const telling = tellingFields(resource, fields);
  const filters = filtered(resource, fields, telling);
  const picture = telling.find(({ type }) => type === "image");
  const changeable = editsInPlace(resource) ? fields.filter(isSetInBulk(resource)) : [];
  const columnOf = (field: Field, hidden?: true) => ({
    ...column(offer, field),
    filter: list!.paging ? list!.filters[field.id] : filters.includes(field) || undefined,
    hidden,
  });
  return {
    ...common(resource, binding),
    maxRows: LIST_ROWS,
    search: list!.search ?? (!list!.paging || undefined),
    chooseColumns: true,
    export: true,
    importURL: stored && create && pageURL(resource, "import"),
    bulk: changeable.length || resource.delete
      ? { change: changeable.map(({ id }) => id), delete: resource.delete?.method === "DELETE" }
      : undefined,
    cols: [
      ...picture ? [columnOf(picture)] : [],
      titleColumn(resource),
      ...telling.filter((field) => field !== picture).map((field) => columnOf(field)),
      ...fields.filter((field) => !telling.includes(field)).map((field) => columnOf(field, true)),
      ...rowButtons(resource, binding),
    ],
  };
}

/** The rows whose `link` names the record of the page. */
export function relatedTable(offer: Offer, resource: Resource, link: Field): Values {
  const { stored, list, create, key } = resource;
  const binding = withValue(inRow(resource), link, PAGE_KEY);
  const rowBinding = withValue(binding, key, placeholder(key.id));
  const others = shownFields(resource).filter(({ id }) => id !== link.id);
  const inputs = inputsOf(resource).filter(({ id }) => id !== link.id);
  const telling = tellingFields(resource, besideTitle(resource, others));
  // An order's line is whole in its row, and has no name to be opened by.
  const isWhole = inputs.every((field) => telling.includes(field) && isCell(field)) &&
    !titleFields(resource).some(isFreeText) && !offer.referringTo(resource).length;
  const asked = inputs.filter((field) =>
    field.required || (telling.includes(field) && isCell(field)) || isTitle(resource, field)
  );
  const canAdd = create && create.dataEncoding !== "GETstyle" && asked.length > 0 &&
    asked.every((field) => isCell(field) && others.includes(field));
  const isInAddress = list!.URL.includes(placeholder(link.id));
  const isEditable = (field: Field) =>
    editsInPlace(resource) && inputs.includes(field) && isCell(field) && field.id !== key.id;
  const columnOf = (field: Field) => ({
    ...column(offer, field),
    editable: isEditable(field),
    required: (field.required && field.defaultVal === undefined) || undefined,
    total: addsUp(field) && (stored || !list!.paging) ? "sum" : undefined,
    hidden: !telling.includes(field) || undefined,
  });
  const preset = resource.parents.some(({ id }) => id === link.id) ? "" : pair(link.id, PAGE_KEY);
  return {
    ...common(resource, rowBinding),
    ...isWhole && { sort: undefined },
    where: isInAddress ? undefined : { [whereName(resource, link)]: PAGE_KEY },
    maxRows: RELATED_ROWS,
    emptyText: "None yet",
    newURL: create && !(isWhole && canAdd) ? pageURL(resource, "new", binding) + preset : undefined,
    add: canAdd
      ? {
        URL: bound(resource, create.URL, binding),
        method: create.method,
        values: isInAddress && !link.required ? undefined : { [link.id]: PAGE_KEY },
        fields: asked.map(({ id }) => id),
        update: "record",
      }
      : undefined,
    edit: editsInPlace(resource)
      ? { ...sourceOf(resource, rowBinding).edit as Values, update: "record" }
      : undefined,
    cols: [
      ...isWhole ? [] : [titleColumn(resource)],
      ...besideTitle(resource, others)
        .filter((field) => telling.includes(field) || (canAdd && asked.includes(field)))
        .map(columnOf),
      ...rowButtons(resource, rowBinding).map((button) => ({ ...button, update: "record" })),
    ],
  };
}

function common(resource: Resource, binding: Binding): Values {
  return {
    label: resource.label,
    ...sourceOf(resource, binding),
    sort: firstOrder(resource),
    recordURL: recordPageURL(resource, binding),
    oneLine: true,
  };
}

/** Named records by name; numbered ones with the newest first. A service has its own order. */
function firstOrder(resource: Resource): string | undefined {
  const { stored, key } = resource;
  const name = titleFields(resource).find(isFreeText);
  return stored && (name ? name.id : key.type === "integer" ? `-${key.id}` : undefined);
}

function titleColumn(resource: Resource): Values {
  const field = titleFields(resource).find((field) => isTitle(resource, field));
  const cellType = resource.read ? "title" : "text";
  if (field) return { id: field.id, label: field.label, cellType };
  return { id: "_title", label: resource.singular, cellType: "title" };
}

/** Whether the title is this field and nothing else. */
function isTitle({ title }: Resource, field: Field): boolean {
  return title === placeholder(field.id) && !field.to;
}

function besideTitle(resource: Resource, fields: Field[]): Field[] {
  return fields.filter((field) => !isTitle(resource, field));
}

function rowButtons(resource: Resource, binding: Binding): Values[] {
  const button = deleteButton(resource, binding);
  if (!button) return [];
  const question = button.method === "DELETE" ? { confirm: true } : { modalQuestion: "Delete?" };
  return [{ ...button, iconOnly: true, ...question }];
}

function isCell(field: Field): boolean {
  return !field.rows && isSortable(field);
}

function isSetInBulk({ key }: Resource): (field: Field) => boolean {
  return (field) => !field.readOnly && !field.unique && field.id !== key.id && isCell(field);
}

/** Choices, the first day and the last amount in sight, and what the collection declares. */
function filtered({ filters }: Resource, fields: Field[], telling: Field[]): (Field | undefined)[] {
  const isChoice = ({ type }: Field) => ["reference", "select", "checkbox"].includes(type);
  const choices = new Set([...telling, ...fields].filter(isChoice));
  return [
    ...[...choices].slice(0, MOST_CHOICE_FILTERS),
    telling.find(({ type }) => type === "date" || type === "datetime"),
    telling.findLast(({ type }) => type === "decimal"),
    ...fields.filter((field) =>
      !isFreeText(field) && filters.some(({ fields }) => fields.some(({ id }) => id === field.id))
    ),
  ];
}

/** A service that pages must narrow the rows itself, by its own parameter. */
function whereName({ list }: Resource, { id }: Field): string {
  return list!.paging ? list!.filters[id].is! : id;
}
