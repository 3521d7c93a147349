// The ways in which data becomes the record of the draft.

import {
  asText,
  isValues,
  type Loaded,
  own,
  valueAt,
  type Values,
  withChanges,
  withValueAt,
} from "topspin/island";
import type { Form } from "../../state/form.ts";
import type { Field, Option } from "../../types/config.ts";
import type { Edits } from "../../types/state.ts";

/** The key of a record as text; `""` if it or the form has none. */
export function keyOf({ config: { key } }: Form, record: unknown): string {
  return key ? asText(valueAt(record, key)) : "";
}

/**
 * Shows another record. `since` is what had been edited when it was asked for: later edits stay. So
 * do edits to fields that have nothing to do with this record or the last.
 */
export function replace(form: Form, { record: data = {}, version }: Loaded, since: Edits): void {
  const before = form.state.draft.record;
  const record = adopt(form, data);
  const isWhole = form.config.key && valueAt(record, form.config.key) !== undefined;
  const edits = editsBut(
    form,
    since,
    ({ name, unsent }) =>
      valueAt(data, name) !== undefined || valueAt(record, name) !== undefined ||
      Boolean(isWhole && !unsent) || valueAt(before, name) !== undefined,
  );
  form.generation++;
  form.set({ draft: { record, version, edits } });
}

/** Adds to the record, in place of the edits that had been made `since`. */
export function merge(form: Form, data: Values, since: Edits): void {
  const { draft } = form.state;
  const added = adopt(form, data);
  const shown = (record?: Values): [string, unknown][] =>
    form.fields.map(({ name }): [string, unknown] => [name, valueAt(record, name)])
      .filter(([, value]) => value !== undefined);
  // Data with only part of a nested object leaves the fields of its other parts as they are.
  const values = Object.fromEntries([...shown(draft.record), ...shown(added)]);
  const record = withChanges({ ...draft.record, ...added }, values);
  const edits = editsBut(form, since, ({ name }) => valueAt(added, name) !== undefined);
  form.set({ draft: { ...draft, record, edits } });
}

/** Takes the record as it now is, and keeps the visitor's changes: saving them overwrites no more. */
export function rebase(form: Form, { record = {}, version }: Loaded): void {
  const edits = editsBut(form, form.state.draft.edits, (field) => !form.isChanged(field));
  form.set({ draft: { record: adopt(form, record), version, edits } });
}

/** As `rebase`, but a changed field remembers what it was changed from, and so meets a conflict. */
export function refresh(form: Form, { record: data = {}, version }: Loaded): void {
  const { draft } = form.state;
  const record = adopt(form, data);
  const clashes = form.inputs.filter((field) =>
    form.isChanged(field) && form.loaded(field) !== undefined &&
    asText(form.loaded(field)) !== asText(valueAt(record, field.name))
  );
  const seen = Object.fromEntries(clashes.map((field) => [field.name, form.loaded(field)]));
  rebase(form, {
    record: withChanges(record, seen),
    version: clashes.length ? draft.version : version,
  });
}

/** The data with each value under its field's name, and without the options that it may bring. */
export function adopt(form: Form, data: Values): Values {
  let record = data;
  for (const field of form.fields) {
    const { key, name, map } = field;
    if (map && valueAt(record, name) === undefined && valueAt(data, map) !== undefined) {
      record = withValueAt(record, name, valueAt(data, map));
    }
    const options = optionsIn(field, valueAt(record, name));
    if (!options) continue;
    const { lists = {} } = form.state;
    form.set({ lists: { ...lists, [key]: { ...own(lists, key), options } } });
    record = withValueAt(record, name, undefined);
  }
  return record;
}

/** PoNG's backends answer with a select's options in place of its value. */
function optionsIn({ type, multiple }: Field, value: unknown): Option[] | undefined {
  if (type !== "select" || !Array.isArray(value) || !value.every(isValues)) return;
  const names = multiple ? ["option", "selected"] : ["option", "value"];
  if (!value.some((item) => names.some((name) => name in item))) return;
  return value.map(({ option, value = option, selected }) => (
    { value, label: asText(option ?? value), selected: asText(selected) === "true" }
  ));
}

/** The edits without those of `isReplaced` fields, unless they were made after `since`. */
function editsBut(form: Form, since: Edits, isReplaced: (field: Field) => boolean): Edits {
  const edits = { ...form.state.draft.edits };
  for (const field of form.inputs) {
    if (own(edits, field.key) === own(since, field.key) && isReplaced(field)) {
      delete edits[field.key];
    }
  }
  return edits;
}
