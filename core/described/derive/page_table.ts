// What the tables of derived pages have in common.

import type { Values } from "../../data/values.ts";
import { type Field, isFreeText, isSortable } from "../../store/field.ts";
import type { Resource } from "../model.ts";
import { type Binding, placeholder, recordPageURL } from "./addresses.ts";
import { titleFields } from "./columns.ts";
import { deleteButton, sourceOf } from "./table_source.ts";

export function pageTable(resource: Resource, binding: Binding): Values {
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

export function titleColumn(resource: Resource): Values {
  const field = titleFields(resource).find((field) => isTitle(resource, field));
  const cellType = resource.read ? "title" : "text";
  if (field) return { id: field.id, label: field.label, cellType };
  return { id: "_title", label: resource.singular, cellType: "title" };
}

/** Whether the title is this field and nothing else. */
export function isTitle({ title }: Resource, field: Field): boolean {
  return title === placeholder(field.id) && !field.to;
}

export function besideTitle(resource: Resource, fields: Field[]): Field[] {
  return fields.filter((field) => !isTitle(resource, field));
}

export function rowButtons(resource: Resource, binding: Binding): Values[] {
  const button = deleteButton(resource, binding);
  if (!button) return [];
  const question = button.method === "DELETE" ? { confirm: true } : { modalQuestion: "Delete?" };
  return [{ ...button, iconOnly: true, ...question }];
}

export function isCell(field: Field): boolean {
  return !field.rows && isSortable(field);
}
