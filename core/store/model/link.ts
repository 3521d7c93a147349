// Resolves what a site's collections say of each other: references, formulas and row rules.

import { posix } from "node:path";
import { didYouMean } from "../../config/suggest.ts";
import { asText } from "../../data/json.ts";
import { below, type Complain } from "../complain.ts";
import { type Field, type KeyKind, kindOf } from "../field.ts";
import { checkDefault } from "../field_check.ts";
import { readItem } from "../value.ts";
import { parseFormula } from "./formula.ts";
import { type Declared, inputsOf, type Model, type RowRule } from "./model.ts";
import { Cursor, Mistake, readPath } from "./names.ts";
import { USER_PLACEHOLDERS } from "./permissions.ts";

/** Reports a mistake in a collection's file, or in one of its fields. */
export type ComplainOf = (model: Model, field?: Field) => Complain;

/** `unsound` names the collections whose own mistakes are reported already. */
export function linkModels(
  declared: Declared[],
  unsound: string[],
  complainOf: ComplainOf,
): Model[] {
  const models = declared.map((one): Model => (
    { ...one, targets: new Map(), referrers: [], formulas: new Map(), rowRules: [] }
  ));
  const uses = models.flatMap((model) =>
    model.definition.fields.map((field) => ({ model, field }))
  );
  const references = uses.filter(({ field }) => field.to);
  for (const { model, field } of references) {
    linkReference(model, field, models, unsound, complainOf(model, field));
  }
  for (const { model, field } of references) typeReference(model, field, complainOf(model, field));
  // What a missing link would have explained is no mistake of its own.
  if (unsound.length || references.some(({ field }) => !field.keyType)) return models;

  for (const { model, field } of uses.filter(({ field }) => field.formula !== undefined)) {
    reportingMistakes(below(complainOf(model, field), "formula"), field.formula!, () => {
      model.formulas.set(field, parseFormula(model, field));
      if (!dependsOn(model, field, field)) return;
      model.formulas.delete(field);
      throw new Mistake(`Found a circle: "${field.id}" needs its own value`, 0);
    });
  }
  for (const model of models) {
    for (const [name, wanted] of Object.entries(model.definition.access?.rows?.where ?? {})) {
      const complain = below(complainOf(model), "access", "rows", "where", name);
      reportingMistakes(complain, name, () => model.rowRules.push(rowRule(model, name, wanted)));
    }
  }
  return models;
}

function linkReference(
  model: Model,
  field: Field,
  models: Model[],
  unsound: string[],
  complain: Complain,
): void {
  const written = field.to!.replace(/^\/?svc\/|\/$/g, "");
  // A neighbour in the same folder comes first.
  const spellings = [posix.join(model.name, "..", written), written];
  const [target] = spellings.flatMap((name) => models.filter((other) => other.name === name));
  if (target) {
    field.to = target.name;
    model.targets.set(field, target);
    target.referrers.push({ from: model, field });
  } else if (!spellings.some((name) => unsound.includes(name))) {
    const hint = didYouMean(written, models.map(({ name }) => name));
    complain(["to"], `Found "${field.to}", wanted a folder with a collection.json${hint}`);
  }
}

/** A key may be a reference itself, and is then of the kind of its own target's key. */
function typeReference(model: Model, field: Field, complain: Complain): void {
  const passed = new Set<Model>();
  let target = model.targets.get(field);
  while (target?.definition.key.to) {
    if (passed.has(target)) return complain(["to"], "Found keys that only refer to each other");
    passed.add(target);
    target = target.targets.get(target.definition.key);
  }
  if (!target) return;
  field.keyType = kindOf(target.definition.key) as KeyKind;
  checkDefault(field, complain);
}

function dependsOn(model: Model, field: Field, sought: Field): boolean {
  return inputsOf(model, model.formulas.get(field))
    .some((input) => input.field === sought || dependsOn(input.model, input.field, sought));
}

function rowRule(model: Model, name: string, wanted: unknown): RowRule {
  const cursor = new Cursor(name);
  const path = readPath(cursor, model);
  if (cursor.rest) throw cursor.mistake("the end, as only a reference can be followed");
  const field = path.at(-1)!;
  if (field.formula !== undefined || ["file", "json"].includes(kindOf(field))) {
    throw new Mistake(
      `Found "${field.id}", but a formula, file or JSON value cannot guard rows`,
      0,
    );
  }
  const values = [wanted].flat();
  for (const value of values) {
    const text = asText(value);
    if (Object.hasOwn(USER_PLACEHOLDERS, text)) continue;
    if (text.includes("${")) {
      const known = Object.keys(USER_PLACEHOLDERS).join(", ");
      throw new Mistake(`Found "${text}", wanted a value or one of ${known}`, 0);
    }
    if (readItem(field, value) === undefined) {
      throw new Mistake(`Found "${text}", which "${field.id}" cannot hold`, 0);
    }
  }
  return { path, values };
}

function reportingMistakes(complain: Complain, text: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (!(error instanceof Mistake)) throw error;
    const place = ` (at character ${error.at + 1} of "${text.slice(0, 100)}")`;
    complain(
      [],
      error.at ? error.message.replace(/(?=\. Did you mean)|$/, () => place) : error.message,
    );
  }
}
