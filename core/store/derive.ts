// The form and the table of a collection that has no definition files of its own.

import type { Values } from "../data/values.ts";
import { type Definition, type Filter, isNumbered } from "./definition.ts";
import { type Field, kindOf, labelFor } from "./field.ts";

const PAGE_ROWS = 10;
/** Longer forms get two columns. */
const ONE_COLUMN_FIELDS = 5;
const OTHER_VIEWS = [{ resId: "*" }];
const NO_CHOICE = { option: "", value: "" };

const CELL_TYPES: Partial<Record<Field["type"], string>> = {
  integer: "number",
  number: "number",
  checkbox: "checkbox",
  date: "date",
  select: "select",
};

export function deriveForm(name: string, definition: Definition): Values {
  const { key, label = labelFor(name.split("/").at(-1)!) } = definition;
  const isHidden = (field: Field) => field === key && isNumbered(definition);
  const shown = definition.fields.filter((field) => !isHidden(field) && field.type !== "json");
  const split = shown.length > ONE_COLUMN_FIELDS ? Math.ceil(shown.length / 2) : shown.length;
  const actionURL = `svc/${name.split("/").map(encodeURIComponent).join("/")}/pong-form`;
  return {
    label,
    id: key.id,
    formFields1: [
      ...(isHidden(key) ? [{ id: key.id, type: "text", hidden: true }] : []),
      ...shown.slice(0, split).map(formField),
    ],
    formFields2: split < shown.length ? shown.slice(split).map(formField) : undefined,
    actions: [
      {
        id: "save",
        actionName: "Save",
        method: "PATCH",
        actionURL,
        reset: true,
        update: OTHER_VIEWS,
      },
      { id: "clear", actionName: "Clear", reset: true },
    ],
  };
}

function formField(field: Field): Values {
  const { id, label, descr, type, required, defaultVal, regExp, rows, multiple, options } = field;
  const common = { id, label, descr, required: required || undefined, defaultVal };
  if (type !== "select") {
    return { ...common, type: type === "integer" ? "number" : type, regExp, rows };
  }
  const isPreset = multiple || (required && defaultVal !== undefined);
  const choices = isPreset ? options : [NO_CHOICE, ...options];
  return { ...common, type, multiple: multiple || undefined, options: choices };
}

export function deriveTable(definition: Definition): Values {
  const { key, dataURL, fields, filters } = definition;
  const button = { cellType: "button", update: OTHER_VIEWS };
  const unusedId = (id: string): string =>
    fields.some((field) => field.id === id) || id === dataURL ? unusedId(`${id}-row`) : id;
  return {
    dataURL,
    rowId: key.id,
    maxRows: PAGE_ROWS,
    export: true,
    filter: filters.length
      ? { dataReqParamsSrc: "Form", dataReqParams: filters.map(filterField) }
      : undefined,
    cols: [
      ...fields.filter(({ type }) => type !== "json").map((field) => column(field, field !== key)),
      { ...button, id: unusedId("edit"), label: "Edit", method: "UPDATE" },
      {
        id: unusedId("delete"),
        label: "Delete",
        cellType: "button",
        method: "DELETE",
        modalQuestion: "Delete this record? This cannot be undone.",
      },
    ],
  };
}

function column(field: Field, isEditable: boolean): Values {
  const { id, label, type, required, options, rows } = field;
  if (!isEditable || rows || kindOf(field) === "list") return { id, label, cellType: "text" };
  const choices = type === "select" ? [...(required ? [] : [NO_CHOICE]), ...options] : undefined;
  return { id, label, cellType: CELL_TYPES[type] ?? "text", editable: true, options: choices };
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
