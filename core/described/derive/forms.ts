import type { Values } from "../../data/values.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import type { Operation, ServedField } from "../resource.ts";
import { type Binding, bound, inRow, onPage, pageURL, recordPageURL } from "./addresses.ts";
import { formField, inColumns, inRows } from "./form_fields.ts";

export const OTHER_VIEWS = [{ resId: "*" }];

/** `pong-form`: it creates a record, or changes the one that a table hands it. */
export function plainForm(offer: Offer, resource: Resource): Values {
  const { key, label, home, stored, read, create, change, isKeyGiven } = resource;
  const shown = resource.fields.filter((field) =>
    isInForms(resource, field) && field.type !== "json"
  );
  const afterwards = { reset: true, update: OTHER_VIEWS };
  const only = (hasKey: boolean) => isKeyGiven ? { showIf: { [key.id]: hasKey } } : {};
  const writes = stored
    ? [
      create && { id: "save", actionName: "Save", method: "PATCH", actionURL: `${home}/pong-form` },
    ]
    : [
      change && { ...saveAction(resource), ...only(true) },
      create &&
      { ...request(resource, create), id: "create", actionName: "Create", ...only(false) },
    ];
  return {
    label,
    id: key.id,
    lockKey: true,
    ...!stored && read &&
      {
        recordURL: bound(resource, read.URL, inRow(resource)),
        dataDocSubPath: read.dataDocSubPath,
      },
    ...inColumns(offer, shown, isKeyGiven ? [hiddenKey(resource)] : []),
    actions: [
      ...writes.flatMap((write) => write ? { ...write, ...afterwards } : []),
      { id: "clear", actionName: "Clear", reset: true },
    ],
  };
}

export function editForm(offer: Offer, resource: Resource): Values {
  const { key, singular, read } = resource;
  const fields = inputsOf(resource).filter(({ id }) => id !== key.id)
    // What is never shown is not loaded, so leaving it empty must leave it as it is.
    .map((field) => field.writeOnly ? { ...field, required: false } : field);
  return {
    label: singular,
    id: key.id,
    dataDocSubPath: read!.dataDocSubPath,
    ...inRows(offer, fields, [hiddenKey(resource)]),
    actions: [
      { onInit: {}, actionURL: bound(resource, read!.URL, onPage(resource)) },
      { ...saveAction(resource, onPage(resource)), update: OTHER_VIEWS },
    ],
  };
}

export function newForm(offer: Offer, resource: Resource): Values {
  const create = resource.create!;
  const binding = inRow(resource);
  // A service may want a parent in the body as well as in the address.
  const parents = resource.parents.filter(({ required, readOnly }) => required && !readOnly)
    .map((parent) => ({ ...formField(offer, parent), hidden: true, type: typeOf(parent) }));
  // A service applies its own defaults to what is left out, and may refuse an empty text.
  const send = resource.stored ? undefined : "changes";
  const navto = resource.hasPages
    ? recordPageURL(resource, binding) ?? pageURL(resource, "")
    : undefined;
  return {
    label: resource.singular,
    id: resource.key.id,
    presetFromQuery: true,
    dataDocSubPath: create.dataDocSubPath,
    ...inRows(offer, inputsOf(resource), parents),
    actions: [{ id: "save", actionName: "Create", ...request(resource, create), send, navto }],
  };

  function typeOf({ to, type }: ServedField): string {
    return (offer.get(to)?.key.type ?? type) === "integer" ? "number" : "text";
  }
}

export function operationForm(offer: Offer, resource: Resource, operation: Operation): Values {
  const asked = (field: { id: string }) => operation.fields.some(({ id }) => id === field.id);
  const binding: Binding = (field) =>
    asked(field) && field.id !== resource.key.id ? `\${${field.id}}` : onPage(resource)(field);
  return {
    ...inRows(offer, operation.fields),
    actions: [{
      id: "run",
      actionName: operation.label,
      ...request(resource, operation, binding),
      send: "changes",
      target: "result",
      successText: "Done",
    }],
  };
}

function saveAction(resource: Resource, binding?: Binding): Values {
  const change = resource.change!;
  const send = change.method === "PATCH" ? "changes" : "record";
  return { id: "save", actionName: "Save", ...request(resource, change, binding), send };
}

function request(
  resource: Resource,
  { URL, method, dataEncoding }: NonNullable<Resource["create"]>,
  binding = inRow(resource),
): Values {
  return { method, actionURL: bound(resource, URL, binding), dataEncoding };
}

/** The fields that a visitor fills in. */
export function inputsOf(resource: Resource): ServedField[] {
  return resource.fields.filter((field) => isInForms(resource, field) && !field.readOnly);
}

function isInForms({ key, isKeyGiven, parents }: Resource, { id }: ServedField): boolean {
  return !(id === key.id && isKeyGiven) &&
    !parents.some((parent) => parent.id === id);
}

function hiddenKey({ key }: Resource): Values {
  return { id: key.id, type: "text", hidden: true };
}
