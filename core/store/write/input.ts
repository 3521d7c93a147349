// From what a request gives to what may be stored.

import { asText } from "../../data/json.ts";
import { isValues } from "../../data/values.ts";
import { type Field, kindOf } from "../field.ts";
import { maySet } from "../model/permissions.ts";
import { recordsOf, selectRow } from "../read/records.ts";
import type { Source } from "../read/source.ts";
import { Refusal } from "../refusal.ts";
import { checkRow, type Extent, refusalOf, type Row } from "../row.ts";
import { type StoredFile, Upload } from "../upload.ts";
import { emptyOf, isEmpty, isSameValue, jsonFromText } from "../value.ts";

export function initialValue(field: Field): unknown {
  return field.defaultVal ?? emptyOf(kindOf(field));
}

/** The clean values of the fields that the visitor may set. `current` is the row being changed. */
export function checkInput(source: Source, request: Row, extent: Extent, current?: Row): Row {
  const { key } = source.model.definition;
  const given = new Map(request);
  const fields = source.fields.filter((field) => {
    const value = given.get(field.id);
    const isKey = current && field === key;
    const isKept = current && kindOf(field) === "file" &&
      (value === undefined || (asFile(value) && isSameFile(value, current.get(field.id))));
    if (!isKey && !isKept && maySet(source.session.visitor, field)) return true;
    if (isKey) refuseNewKey(key, current.get(key.id), value);
    else if (!isKept && value !== undefined) refuseLocked(field, value, current);
    given.delete(field.id);
    return false;
  });
  const { row, errors } = checkRow({ fields }, given, extent);
  if (errors.size) throw refusalOf(fields, errors);
  return row;
}

/** A file's value that comes back as it was sent, perhaps as the text of a form. */
function asFile(value: unknown): Partial<StoredFile> | undefined {
  const file = typeof value === "string" ? jsonFromText(value) : value;
  return isValues(file) && !(file instanceof Upload) && "name" in file ? file : undefined;
}

function isSameFile(one: unknown, other: unknown): boolean {
  const [first, second] = [one, other].map(asFile);
  return first?.name === second?.name && first?.size === second?.size;
}

function refuseNewKey(key: Field, stored: unknown, given: unknown): void {
  if (isEmpty(given) || isSameValue(key, stored, asText(given).trim())) return;
  const errors = Object.fromEntries([[key.id, "This cannot be changed"]]);
  throw new Refusal(422, `Nothing was saved. ${key.label} cannot be changed`, { errors });
}

/** What the server sets is passed over. What only others may set must be as it would be anyway. */
export function refuseLocked(field: Field, value: unknown, current?: Row, index?: number): void {
  if (field.readOnly || (!current && isEmpty(value))) return;
  if (isSameValue(field, current ? current.get(field.id) : initialValue(field), value)) return;
  throw new Refusal(403, `Nothing was saved. You are not allowed to change: ${field.label}`, {
    errors: Object.fromEntries([[field.id, "You are not allowed to change this"]]),
    index,
  });
}

/** Refuses if the row differs from what the visitor last saw of it, in a field that people set. */
export async function refuseIfChanged(source: Source, current: Row, seen?: Row): Promise<void> {
  const isAsSeen = (field: Field) => {
    const [stored, given] = [current.get(field.id), seen!.get(field.id)];
    if (kindOf(field) !== "file") return isSameValue(field, stored, given);
    return isSameFile(stored, given);
  };
  const changed = source.fields.filter((field) =>
    !field.readOnly && seen?.has(field.id) && !isAsSeen(field)
  );
  if (!changed.length) return;
  const errors = Object.fromEntries(changed.map((field) => {
    const value = current.get(field.id);
    const text = asText(kindOf(field) === "file" ? asFile(value)?.name : value);
    return [
      field.id,
      text ? `Someone else changed this to "${text}"` : "Someone else emptied this",
    ];
  }));
  const labels = changed.map(({ label }) => label).join(", ");
  const [record] = recordsOf(source, [await selectRow(source, current.get(source.table.key.id))]);
  throw new Refusal(409, `Nothing was saved. Someone else has just changed: ${labels}`, {
    errors,
    current: record,
  });
}
