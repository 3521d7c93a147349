// What is stored of a collection. A definition is bound to it, and need not name all of it: the
// revisions of a site share a database, and each knows its own fields.

import { createHash } from "node:crypto";
import type { Definition } from "../definition.ts";
import type { Field } from "../field.ts";
import { type Form, formOf } from "../value.ts";

export interface StoredField extends Form {
  id: string;
  /** Its name in SQL and in the history, which stays when the field is renamed. */
  name: string;
  /** The ids by which earlier revisions know it. */
  formerly?: string[];
  /** The collection that it refers to. */
  to?: string;
}

export interface Shape {
  /** The `name` of the key. */
  keyName: string;
  fields: StoredField[];
}

/** PostgreSQL's own columns, and Topspin's. */
const RESERVED = /^([xc](min|max)|ctid|tableoid|topspin_.*)$/;

/** A plain name stays as it is. Any other gets a hash, so that no two ever meet. */
export function sqlName(name: string): string {
  return name.length <= 40 && /^[a-z][a-z\d]*(_[a-z\d]+)*$/.test(name) ? name : hashed(name);
}

function hashed(name: string): string {
  const hash = createHash("sha256").update(name).digest("hex").slice(0, 12);
  return `${name.toLowerCase().replace(/[^a-z\d]/g, "_").slice(0, 30)}__${hash}`;
}

export function columnName(id: string, taken: StoredField[] = []): string {
  let name = RESERVED.test(id) ? hashed(id) : sqlName(id);
  while (taken.some((field) => field.name === name)) name = hashed(name);
  return name;
}

/** The stored field that each of the definition's fields stands for, if there is one. */
export function bind({ fields }: Definition, stored: StoredField[]): Map<Field, StoredField> {
  const bound = new Map<Field, StoredField>();
  const free = new Set(stored);
  const matches: ((field: Field, candidate: StoredField) => unknown)[] = [
    (field, { id }) => id === field.id,
    (field, { id }) => id === field.renamedFrom,
    (field, { formerly }) => formerly?.includes(field.id),
  ];
  for (const matching of matches) {
    for (
      const field of fields.filter((field) => field.formula === undefined && !bound.has(field))
    ) {
      const match = free.values().find((candidate) => matching(field, candidate));
      if (match && free.delete(match)) bound.set(field, match);
    }
  }
  return bound;
}

/** What is to be stored for this definition. A field that it does not name stays, unless dropped. */
export function shapeFor(definition: Definition, stored: StoredField[] = []): Shape {
  const bound = bind(definition, stored);
  const fields = new Map(stored.map((field) => [field.name, field]));
  const used = new Set(bound.values());
  for (const field of stored) {
    if (!used.has(field) && definition.drop.includes(field.id)) fields.delete(field.name);
  }
  let keyName = "";
  for (const field of definition.fields.filter(({ formula }) => formula === undefined)) {
    const before: Pick<StoredField, "id" | "name" | "formerly"> = bound.get(field) ??
      { id: field.id, name: columnName(field.id, [...stored, ...fields.values()]) };
    const { name, formerly = [] } = before;
    const id = before.id === field.renamedFrom ? field.id : before.id;
    const ids = [...new Set([...formerly, before.id])].filter((former) => former !== id);
    fields.set(name, {
      id,
      name,
      ...formOf(field),
      to: field.to,
      ...ids.length && { formerly: ids },
    });
    if (field === definition.key) keyName = name;
  }
  return { keyName, fields: [...fields.values()] };
}

/** Whether the two hold the same values in the same way. */
export function isSameForm(one: StoredField, other?: StoredField): boolean {
  return (["kind", "digits", "itemKind", "to"] as const).every((key) => one[key] === other?.[key]);
}

export function fieldNamed({ fields }: Shape, name: string): StoredField | undefined {
  return fields.find((field) => field.name === name);
}
