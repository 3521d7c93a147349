// `pong-table`: every field in a column, with buttons that work beside the derived `pong-form`.

import type { Values } from "../../data/values.ts";
import type { Filter } from "../../store/description.ts";
import { type Field, isFreeText, kindOf } from "../../store/field.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import { inRow } from "./addresses.ts";
import { column } from "./columns.ts";
import { OTHER_VIEWS } from "./forms.ts";
import { deleteButton, editsInPlace, shownFields, sourceOf, unusedId } from "./table_source.ts";

const PAGE_ROWS = 10;

export function plainTable(offer: Offer, resource: Resource): Values {
  const { filters, change, read } = resource;
  const edit = { label: "Edit", cellType: "button", method: "UPDATE", update: OTHER_VIEWS };
  const question = { modalQuestion: "Delete this record? This cannot be undone." };
  const remove = deleteButton(resource, inRow(resource));
  return {
    ...sourceOf(resource, inRow(resource)),
    maxRows: PAGE_ROWS,
    export: true,
    filter: filters.length
      ? { dataReqParamsSrc: "Form", dataReqParams: filters.map(filterField) }
      : undefined,
    cols: [
      ...shownFields(resource).map((field) => plainColumn(offer, resource, field)),
      ...change && read ? [{ id: unusedId(resource, "edit"), ...edit }] : [],
      ...remove ? [{ ...remove, ...isBare(offer, resource) ? question : { confirm: true } }] : [],
    ],
  };
}

/** Whether a delete neither touches other records nor can be undone. */
function isBare(offer: Offer, resource: Resource): boolean {
  return !resource.stored?.definition.history && !offer.referringTo(resource).length;
}

function plainColumn(offer: Offer, resource: Resource, field: Field): Values {
  const { key } = resource;
  const { id, label, type, rows, readOnly } = field;
  const isList = kindOf(field) === "list";
  if (type !== "reference" && (id === key.id || rows || isList)) {
    return { id, label, cellType: "text" };
  }
  const editable = editsInPlace(resource) && !readOnly && id !== key.id && kindOf(field) !== "file";
  return {
    ...column(offer, field),
    ...isFreeText(field) && { cellType: "text" },
    badge: undefined,
    editable,
  };
}

function filterField({ id, label, match, fields: [field, ...others] }: Filter): Values {
  if (others.length || match === "contains") return { id, label };
  if (field.type === "date") return { id, label, type: "date" };
  const options = field.type === "checkbox"
    ? [{ option: "Yes", value: "true" }, { option: "No", value: "false" }]
    : field.options;
  if (!options.length) return { id, label };
  return { id, label, type: "select", options: [{ option: "All", value: "" }, ...options] };
}
