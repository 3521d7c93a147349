// Which other collections a read or a delete can reach.

import { titleParts } from "../title.ts";
import type { Field } from "../field.ts";
import { inputsOf, type Model, stepsOf } from "./model.ts";

const shown = new WeakMap<Model, Model[]>();

/** Every collection whose writes may change what a list of this one shows. */
export function shownBy(model: Model): Model[] {
  if (!shown.has(model)) shown.set(model, findShown(model));
  return shown.get(model)!;
}

function findShown(model: Model): Model[] {
  const models = new Set<Model>();
  const fields = new Set<Field>();
  const visit = (owner: Model, field: Field) => {
    if (fields.has(field)) return;
    fields.add(field);
    reach(owner);
    for (const input of inputsOf(owner, owner.formulas.get(field))) visit(input.model, input.field);
    const target = owner.targets.get(field);
    if (!target) return;
    reach(target);
    for (const part of titleParts(target.definition)) {
      if (typeof part !== "string") visit(target, part);
    }
  };
  const reach = (owner: Model) => {
    models.add(owner);
    for (const { path } of owner.rowRules) {
      for (const step of stepsOf(owner, path)) models.add(step.model);
    }
  };
  for (const field of model.definition.fields) visit(model, field);
  return [...models];
}

/** The collections that a delete from this one may take records from, itself included. */
export function cascadeOf(model: Model): Model[] {
  const models = new Set([model]);
  for (const { referrers } of models) {
    for (const { from, field } of referrers) if (field.onDelete === "cascade") models.add(from);
  }
  return [...models];
}
