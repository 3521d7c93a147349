import type { Definition } from "../definition.ts";
import type { Field } from "../field.ts";

/** A collection as its files declare it. */
export interface Declared {
  /** Its folder below `svc/`, such as `shop/orders`. The stored rows are found by it. */
  name: string;
  /** Its `collection.json`, from the site's root. */
  file: string;
  /** Its seed, from the site's root. */
  seedFile?: string;
  definition: Definition;
}

/** A collection among the others of its site, with every name resolved. */
export interface Model extends Declared {
  targets: Map<Field, Model>;
  referrers: Referrer[];
  formulas: Map<Field, Formula>;
  /** `access.rows`: a record is a visitor's if it passes all of them. */
  rowRules: RowRule[];
}

/** A reference, as its target sees it. */
export interface Referrer {
  from: Model;
  field: Field;
}

/** References to follow, and then a field of the record reached. */
export type Path = Field[];

export interface RowRule {
  path: Path;
  /** Any of these; texts may be placeholders for the visitor. */
  values: unknown[];
}

export type Operator = "+" | "-" | "*" | "/";
export const AGGREGATES = ["sum", "count", "min", "max"] as const;

export type Formula =
  | { kind: "number"; digits: string }
  | { kind: "path"; path: Path }
  | { kind: "operation"; operator: Operator; left: Formula; right: Formula }
  | { kind: "aggregate"; name: (typeof AGGREGATES)[number]; over: Referrer; of?: Formula };

/** A field, and the collection that has it. */
export interface Use {
  model: Model;
  field: Field;
}

export function stepsOf(model: Model, [field, ...rest]: Path): Use[] {
  return [{ model, field }, ...rest.length ? stepsOf(model.targets.get(field)!, rest) : []];
}

/** The fields that a formula names itself. */
export function inputsOf(model: Model, formula?: Formula): Use[] {
  if (!formula || formula.kind === "number") return [];
  if (formula.kind === "path") return stepsOf(model, formula.path);
  if (formula.kind === "operation") {
    return [...inputsOf(model, formula.left), ...inputsOf(model, formula.right)];
  }
  const { from, field } = formula.over;
  return [{ model: from, field }, ...inputsOf(from, formula.of)];
}
