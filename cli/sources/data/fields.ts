import { isEmpty, type Values } from "../../../core/data/values.ts";
import { fieldSchema, labelFor } from "../../../core/store/field.ts";
import { checkValue } from "../../../core/store/rules.ts";
import type { Remarks } from "../source.ts";
import { type Typed, typeOf } from "./field_type.ts";
import { captionOf, claim, fieldIdOf, labelOf, subjectOf, wordsIn } from "./names.ts";
import type { Plan, Reference } from "./plan.ts";
import { identitiesIn } from "./survey.ts";
import type { SourceColumn } from "./table.ts";

export interface PlannedField {
  id: string;
  /** Its other keys in `collection.json`. */
  keys: Values;
  valueIn(row: unknown[]): unknown;
}

/** A field for each column, in order, and then one for each reference that takes several columns. */
export async function planFields(plan: Plan, remarks: Remarks): Promise<PlannedField[]> {
  const { columns } = plan.survey.table;
  const idFor = idMaker();
  const fields: PlannedField[] = [];
  for (const [index, column] of columns.entries()) {
    const id = idFor(column.path ?? [column.name]);
    const reference = plan.references.find(({ columns }) => columns.join() === `${index}`);
    const field = reference ? await referring(plan, reference) : plain(plan, index, remarks);
    const isFilledIn = index === plan.key || field.keys.auto || field.keys.type === "checkbox";
    const subject = column.name.replace(/(?<=.)[ _.-]?(IDs?|Ids?)$|[ _.-]ids?$/, "");
    const label = reference && /s$/.test(column.name.slice(subject.length))
      ? `${captionOf(subject)}s`
      : captionOf(reference ? subject : column.name);
    const keys = {
      label: label === labelFor(id) ? undefined : label,
      ...field.keys,
      required: (isRequired(plan, index) && !isFilledIn) || undefined,
      unique: plan.unique.some((set) => set.join() === `${index}` && index !== plan.key) ||
        undefined,
    };
    fields.push({ ...field, id, keys });
  }
  for (const reference of plan.references.filter(({ columns }) => columns.length > 1)) {
    const words = subjectOf(reference.to.survey.table.name);
    const field = await referring(plan, reference);
    fields.push({
      ...field,
      id: idFor([wordsIn(reference.to.name).join(" ")]),
      keys: { label: labelOf(words), ...field.keys },
    });
  }
  return fields;
}

function isRequired({ survey: { table, profiles }, unique }: Plan, index: number): boolean {
  const isInKey = (table.declared?.key ?? unique.flat()).includes(index);
  return (table.columns[index].isRequired || isInKey) && !profiles[index].empty;
}

/** Gives each path an id of its own, in which dots stand only for nesting. */
function idMaker(): (path: string[]) => string {
  const taken = new Set<string>();
  const parents = new Map<string, string>();
  const idFor = (path: string[]): string => {
    const outer = path.slice(0, -1);
    const place = JSON.stringify(outer);
    if (outer.length && !parents.has(place)) parents.set(place, `${idFor(outer)}.`);
    return claim((parents.get(place) ?? "") + fieldIdOf(path.at(-1)!), taken);
  };
  return idFor;
}

function typeAt({ survey, key, unique }: Plan, index: number): Typed {
  const { table, profiles } = survey;
  return typeOf({
    column: table.columns[index],
    profile: profiles[index],
    isAllText: Boolean(table.notation),
    isKey: index === key,
    isUnique: unique.flat().includes(index),
  });
}

function plain(plan: Plan, index: number, remarks: Remarks): Omit<PlannedField, "id"> {
  const { name, survey: { table, profiles } } = plan;
  const column = table.columns[index];
  const { keys, convert, remark } = typeAt(plan, index);
  const say = (text: string) => remarks.guessed.push(`${name}: ${column.name}: ${text}`);
  if (remark) say(remark);
  if (keys.options && !column.choices) say(`a choice of ${(keys.options as string[]).join(", ")}`);
  if (keys.currency) say(`amounts in ${keys.currency}`);
  const isTrimmed = index === plan.key || plan.unique.some((set) => set.join() === `${index}`);
  if (isTrimmed && profiles[index].hasOuterSpace) say("spaces round its values are dropped");
  const isAuto = column.isCreationTime && keys.type === "datetime" && !profiles[index].empty;
  const defaultVal = index === plan.key ? undefined : defaultOf(column, keys);
  if (
    (column.isCreationTime && !isAuto) ||
    (!isEmpty(column.defaultValue) && defaultVal === undefined)
  ) {
    remarks.leftOut.push(`${name}: the default of ${column.name}`);
  }
  return {
    keys: { ...keys, auto: isAuto ? "created" : undefined, defaultVal },
    valueIn: (row) => isEmpty(row[index]) ? null : convert(row[index]),
  };
}

function defaultOf({ defaultValue }: SourceColumn, keys: Values): unknown {
  if (isEmpty(defaultValue)) return undefined;
  const field = fieldSchema.parse(JSON.parse(JSON.stringify({ id: "field", ...keys })));
  return checkValue(field, defaultValue).value;
}

async function referring(plan: Plan, reference: Reference): Promise<Omit<PlannedField, "id">> {
  const { columns, to, targets } = reference;
  const multiple = plan.survey.profiles[columns[0]].kinds.has("list") || undefined;
  const cannotBeCleared = isRequired(plan, columns[0]) || columns[0] === plan.key;
  const onDelete = reference.onDelete === "clear" && cannotBeCleared
    ? undefined
    : reference.onDelete;
  const { convert, keys: { type } } = typeAt(to, to.key ?? 0);
  let keyFor: (identity: string) => unknown = convert;
  // Where the values are not the keys themselves, each is looked up.
  if (targets.join() !== `${to.key}` || type !== "integer") {
    const keys = new Map<string, unknown>();
    await to.survey.walk("Comparing the keys of", (row, number) => {
      keys.set(identitiesIn(row, targets)[0], to.key === undefined ? number : convert(row[to.key]));
    });
    keyFor = (identity) => keys.get(identity);
  }
  return {
    keys: { type: "reference", to: to.name, multiple, onDelete },
    valueIn(row) {
      const keys = identitiesIn(row, columns).map(keyFor);
      return multiple ? keys : keys[0];
    },
  };
}
