// What a visitor may do with a collection's fields and rows. No visitor is the site's owner, who
// may do everything: the command line, and seeds.

import { asText } from "../../data/json.ts";
import { own } from "../../data/values.ts";
import { allows, type User } from "../../site/access.ts";
import type { Definition } from "../definition.ts";
import type { Field } from "../field.ts";
import { readItem } from "../value.ts";
import { inputsOf, type Model, type RowRule } from "./model.ts";

export interface Visitor {
  user?: User;
  /** Under the collection's `access`, or else that of the views that show it. */
  may(action: "read" | "write", model: Model): boolean;
}

export const USER_PLACEHOLDERS: Record<string, (user: User) => readonly string[]> = {
  "${user.id}": ({ id }) => [id],
  "${user.name}": ({ name }) => [name],
  "${user.roles}": ({ roles }) => roles,
};

export function may(visitor: Visitor | undefined, action: "read" | "write", model: Model): boolean {
  return visitor?.may(action, model) ?? true;
}

/** A formula is as secret as what it is computed from. */
export function maySee(visitor: Visitor | undefined, model: Model, field: Field): boolean {
  if (!visitor) return true;
  return allows(field.access?.read, visitor.user) &&
    inputsOf(model, model.formulas.get(field)).every((input) =>
      (input.model === model || visitor.may("read", input.model)) &&
      maySee(visitor, input.model, input.field)
    );
}

export function maySet(visitor: Visitor | undefined, field: Field): boolean {
  if (field.readOnly) return false;
  return !visitor ||
    [field.access?.read, field.access?.write].every((rule) => allows(rule, visitor.user));
}

/** The rules that bind this visitor, with the placeholders filled and the values read. */
export function rowRulesFor(visitor: Visitor | undefined, model: Model): RowRule[] {
  if (!visitor || allows(model.definition.access?.rows?.except, visitor.user)) return [];
  const filled = (value: unknown): readonly unknown[] => {
    const placeholder = own(USER_PLACEHOLDERS, asText(value));
    return !placeholder ? [value] : visitor.user ? placeholder(visitor.user) : [];
  };
  return model.rowRules.map(({ path, values }) => ({
    path,
    values: values.flatMap((value) =>
      filled(value).flatMap((one) => {
        const item = readItem(path.at(-1)!, one) ?? [];
        // Neither " 7" nor "07" is the visitor "7".
        return one === value || asText(item) === one ? item : [];
      })
    ),
  }));
}

/** The definition without the fields that this visitor may not see. */
export function definitionFor(visitor: Visitor | undefined, model: Model): Definition {
  const { definition } = model;
  const isSeen = (field: Field) => maySee(visitor, model, field);
  const isLocked = (field: Field) => !field.readOnly && !maySet(visitor, field);
  if (definition.fields.every((field) => isSeen(field) && !isLocked(field))) return definition;
  return {
    ...definition,
    fields: definition.fields.filter(isSeen)
      .map((field) => isLocked(field) ? { ...field, readOnly: true } : field),
    filters: definition.filters
      .map((filter) => ({ ...filter, fields: filter.fields.filter(isSeen) }))
      .filter(({ fields }) => fields.length),
    unique: definition.unique.filter((fields) => fields.every(isSeen)),
  };
}
