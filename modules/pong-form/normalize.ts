// From what an author wrote to what the island needs, so that the browser has no guessing to do.

import { isPagePlaceholder, placeholdersIn } from "topspin/island";
import type { Action, Field, FormConfig } from "../../islands/form/types/config.ts";
import type { WrittenField } from "./field_schema.ts";
import { featuresOf, reactsToChanges } from "./features.ts";
import { FieldIndex } from "./field_index.ts";
import type { WrittenForm } from "./form_shape.ts";
import { normalizeAction } from "./normalize_action.ts";
import { type Complain, normalizeField } from "./normalize_field.ts";

export interface NormalizedForm extends FormConfig {
  /** The scripts of its `js` fields. */
  scripts?: { js?: string; jsURL?: string }[];
}

interface Placed {
  id?: string;
  written: WrittenField;
  field: Field;
  complain: Complain;
}

export function normalizeForm(written: WrittenForm, complain: Complain): NormalizedForm {
  const below = (...start: (string | number)[]): Complain => (path, message) =>
    complain([...start, ...path], message);
  const placed: Placed[] = [];
  const uniqueKey = uniqueNames();
  const groups = groupsOf(written, complain).map(({ fieldset, columns }) => ({
    fieldset,
    columns: columns.map(({ fieldset, formFields, path }) => ({
      fieldset,
      fields: formFields.map((written, position) => {
        const { id, name, type } = written;
        const key = uniqueKey((id || name || type || "").replaceAll(".", "").replace(/\s/g, "_"));
        const complain = below(...path, position);
        const field = normalizeField(written, key, complain);
        placed.push({ id, written, field, complain });
        return field;
      }),
    })),
  }));
  const index = new FieldIndex(placed);
  const fields = placed.map(({ field }) => field);
  for (const one of placed) connect(one, index);
  for (const { field, complain } of placed) {
    if (index.isCircular(field)) complain(["showIf"], "Found a field that waits for itself");
  }
  separateControls(fields);

  const uniqueId = uniqueNames();
  const key = index.find(written.id ?? "").find(({ secret }) => !secret)?.name;
  const actions = written.actions.map((action, position) =>
    normalizeAction(
      action,
      uniqueId(action.id || `action${position}`),
      { index, hasKey: key !== undefined },
      below("actions", position),
    )
  );
  addSwitches(placed, index, actions);

  const { label, description, dataDocSubPath, recordURL, presetFromQuery } = written;
  const scripts = placed.flatMap(({ written: { js, jsURL } }) => js || jsURL ? { js, jsURL } : []);
  const config = { label, description, dataDocSubPath, recordURL, presetFromQuery, key };
  return {
    ...{ ...config, groups, actions },
    keyInReply: written.id,
    locksKey: (key !== undefined && (written.lockKey ?? onlyChanges(actions))) || undefined,
    twoColumns: !written.fieldGroups || undefined,
    scripts: scripts.length ? scripts : undefined,
    features: featuresOf(fields, actions, config),
    reactsToChanges: reactsToChanges(fields, actions) || undefined,
  };
}

/** Under another key, such a form would write to a record that the visitor has never seen. */
function onlyChanges(actions: Action[]): boolean {
  const methods = actions.flatMap(({ kind, method }) => kind !== "onInit" && method || []);
  return methods.length > 0 && methods.every((method) => /PUT|PATCH|DELETE/.test(method));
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

/** Resolves what a field says about other fields. */
function connect({ written, field, complain }: Placed, index: FieldIndex): void {
  field.showIf = index.conditions(written.showIf, complain);
  const { source, template = "" } = field;
  if (source?.loadOnChange) {
    const path = ["optionsResource", "loadOnChange"];
    index.demand(source.loadOnChange, path, complain);
    source.loadOnChange = index.forURL(source.loadOnChange, path, complain);
  }
  const sources = placeholdersIn(template).filter((name) => !isPagePlaceholder(name))
    .flatMap((name) => index.demand(name, ["defaultVal"], complain));
  if (sources.some(({ secret }) => secret)) field.secret = true;
  field.fillsPreset = canFillPreset(field, index) || undefined;
}

/** A text with any other `${…}` stays as it is, and `validate` warns of it. */
function canFillPreset(field: Field, index: FieldIndex): boolean {
  const namesIn = ({ preset }: Field) => typeof preset === "string" ? placeholdersIn(preset) : [];
  const fieldsIn = (field: Field) => namesIn(field).filter((name) => !isPagePlaceholder(name));
  // A preset that follows one that follows another could end in a circle.
  const isUsable = (name: string) => {
    const other = index.fields.find(({ field }) => field.name === name)?.field;
    return other && !other.secret && !fieldsIn(other).length;
  };
  return namesIn(field).length > 0 && fieldsIn(field).every(isUsable);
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
function addSwitches(placed: Placed[], index: FieldIndex, actions: Action[]): void {
  for (const { written: { activate = [], deactivate = [] }, field } of placed) {
    for (const id of [...activate, ...deactivate]) {
      for (const switched of [...index.find(id), ...actions.filter((one) => one.id === id)]) {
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
