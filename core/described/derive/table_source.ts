// What all derived tables have in common: where their rows come from, and where changes go.

import type { Values } from "../../data/values.ts";
import type { Field } from "../../store/field.ts";
import type { Resource } from "../model.ts";
import { type Binding, bound } from "./addresses.ts";

export function sourceOf(resource: Resource, binding: Binding): Values {
  const { stored, key, title, change } = resource;
  if (stored) return { dataURL: stored.definition.dataURL, rowId: key.id };
  const { URL, dataDocSubPath, paging } = resource.list!;
  return {
    listURL: bound(resource, URL, binding),
    dataDocSubPath,
    paging,
    rowId: key.id,
    title,
    edit: editsInPlace(resource)
      ? { method: change!.method, URL: bound(resource, change!.URL, binding) }
      : undefined,
  };
}

/** A list's rows may lack fields of the record, which a PUT of one would then wipe. */
export function editsInPlace({ change }: Resource): boolean {
  return change?.method === "PATCH" && change.dataEncoding !== "GETstyle";
}

/** The fields that a row can show. */
export function shownFields({ fields, parents }: Resource): Field[] {
  return fields.filter(({ id, type, writeOnly }) =>
    type !== "json" && !writeOnly && !parents.some((parent) => parent.id === id)
  );
}

export function deleteButton(resource: Resource, binding: Binding): Values | undefined {
  return resource.delete && {
    id: unusedId(resource, "delete"),
    label: "Delete",
    cellType: "button",
    method: resource.delete.method,
    URL: resource.stored ? undefined : bound(resource, resource.delete.URL, binding),
  };
}

export function unusedId(resource: Resource, id: string): string {
  const isTaken = resource.fields.some((field) => field.id === id) ||
    id === resource.stored?.definition.dataURL;
  return isTaken ? unusedId(resource, `${id}-row`) : id;
}
