// From what an author wrote to what the island needs, so that the browser has no guessing to do.

import { placeholdersIn } from "topspin/island";
import type { Action, Field, FormConfig } from "../../islands/form/types.ts";
import type { WrittenField } from "./field_schema.ts";
import { isLively, needsExtras } from "./needs.ts";
import { References } from "./references.ts";
import type { WrittenForm } from "./schema.ts";
import { settleAction } from "./settle_action.ts";
import { type Complain, settleField } from "./settle_field.ts";

export interface SettledForm extends FormConfig {
  /** The scripts of its `js` fields. */
  scripts?: { js?: string; jsURL?: string }[];
}

interface Placed {
  id?: string;
  written: WrittenField;
  field: Field;
  complain: Complain;
}

export function settleForm(written: WrittenForm, complain: Complain): SettledForm {
  const below = (...start: (string | number)[]): Complain => (path, message) =>
    complain([...start, ...path], message);
  const placed: Placed[] = [];
  const uniqueKey = uniqueNames();
  const groups = groupsOf(written, complain).map(({ fieldset, columns }) => ({
    fieldset,
    columns: columns.map(({ fieldset, formFields, path }) => ({
      fieldset,
      fields: formFields.map((written, index) => {
        const { id, name, type } = written;
        const key = uniqueKey((id || name || type || "").replaceAll(".", "").replace(/\s/g, "_"));
        const complain = below(...path, index);
        const field = settleField(written, key, complain);
        placed.push({ id, written, field, complain });
        return field;
      }),
    })),
  }));
  const references = new References(placed);
  const fields = placed.map(({ field }) => field);
  for (const one of placed) connect(one, references);
  for (const { field, complain } of placed) {
    if (references.isCircular(field)) complain(["showIf"], "Found a field that waits for itself");
  }
  separateControls(fields);

  const uniqueId = uniqueNames();
  const actions = written.actions.map((action, index) =>
    settleAction(
      action,
      uniqueId(action.id || `action${index}`),
      references,
      below("actions", index),
    )
  );
  addSwitches(placed, references, actions);

  const { label, description, dataDocSubPath, id = "" } = written;
  const scripts = placed.flatMap(({ written: { js, jsURL } }) => js || jsURL ? { js, jsURL } : []);
  return {
    ...{ label, description, dataDocSubPath, groups, actions },
    key: references.find(id).find(({ secret }) => !secret)?.name,
    twoColumns: !written.fieldGroups || undefined,
    scripts: scripts.length ? scripts : undefined,
    hasExtras: needsExtras(fields, actions) || undefined,
    isLively: isLively(fields, actions) || undefined,
  };
}

/** Both layouts as groups of columns, each column with its path in the definition. */
function groupsOf({ formFields1, formFields2, fieldGroups }: WrittenForm, complain: Complain) {
  if (fieldGroups && (formFields1 || formFields2)) {
    const other = formFields1 ? "formFields1" : "formFields2";
    complain([other], `Found both "fieldGroups" and "${other}": the two layouts cannot be mixed`);
  }
  if (fieldGroups) {
    return fieldGroups.map(({ fieldset, columns }, g) => ({
      fieldset,
      columns: columns.map((column, c) => (
        { ...column, path: ["fieldGroups", g, "columns", c, "formFields"] }
      )),
    }));
  }
  const columns = Object.entries({ formFields1, formFields2 }).flatMap(([name, formFields]) =>
    formFields?.length ? { fieldset: undefined, formFields, path: [name] } : []
  );
  return [{ fieldset: undefined, columns }];
}

/** Settles what a field says about other fields. */
function connect({ written, field, complain }: Placed, references: References): void {
  field.showIf = references.conditions(written.showIf, complain);
  const { source, template = "" } = field;
  if (source?.loadOnChange) {
    const path = ["optionsResource", "loadOnChange"];
    references.demand(source.loadOnChange, path, complain);
    source.loadOnChange = references.forURL(source.loadOnChange, path, complain);
  }
  const parts = placeholdersIn(template).filter((name) => !/^(get\.|session\.|lang$)/.test(name))
    .flatMap((name) => references.demand(name, ["defaultVal"], complain));
  if (parts.some(({ secret }) => secret)) field.secret = true;
}

/** Only checkboxes, or radio buttons, may share a control's name. */
function separateControls(fields: Field[]): void {
  for (const field of fields) {
    const first = fields.find(({ name }) => name === field.name)!;
    const shares = first.single && field.single && first.type === field.type &&
      field.type !== "flag";
    if (first !== field && !shares) field.control = `${field.name}~${field.key}`;
  }
}

/** `activate` and `deactivate`. As in PoNG, an id that names nothing switches nothing. */
function addSwitches(placed: Placed[], references: References, actions: Action[]): void {
  for (const { written: { activate = [], deactivate = [] }, field } of placed) {
    for (const id of [...activate, ...deactivate]) {
      for (const switched of [...references.find(id), ...actions.filter((one) => one.id === id)]) {
        const isOn = activate.includes(id);
        const anyOf = isOn && switched.enableIf?.find(({ texts }) => texts[0]);
        if (anyOf) anyOf.keys.push(field.key);
        else (switched.enableIf ??= []).push({ keys: [field.key], texts: [isOn] });
      }
    }
  }
}

/** Gives out each name once. Real definitions repeat ids, and that is no reason to refuse them. */
function uniqueNames(): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    let name = wanted;
    for (let count = 2; taken.has(name); count++) name = `${wanted}_${count}`;
    taken.add(name);
    return name;
  };
}
