import { asText, isValues, own, setOwn, valueAt, type Values } from "topspin/island";
import type { Form } from "../form.ts";
import type { Typed } from "../types.ts";

/**
 * Shows a record. `since` is what had been typed when it was asked for: later edits stay. So do
 * edits to fields that have nothing to do with this record or the last.
 */
export function fill(form: Form, data: Values, since: Typed, { merge = false } = {}): void {
  const { state, config } = form;
  const before = state.record ?? {};
  const record = merge ? { ...before } : {};
  const typed = { ...state.typed };
  let { loaded } = state;
  const isWhole = !merge && config.key && valueAt(data, config.key) !== undefined;
  for (const { key, name, map, type, unsent } of form.fields) {
    let value = valueAt(data, name);
    if (value === undefined && map) value = valueAt(data, map);
    const replaces = value !== undefined || (isWhole && !unsent) ||
      (!merge && Object.hasOwn(before, name));
    if (replaces && own(typed, key) === own(since, key)) delete typed[key];
    if (type === "select" && Array.isArray(value) && isValues(value[0])) {
      // PoNG's backends answer with a select's options in place of its value.
      const options = value.map(({ option, value = option, selected }) => (
        { value, label: asText(option ?? value), selected: asText(selected) === "true" }
      ));
      loaded = { ...loaded, [key]: { ...own(loaded ?? {}, key), options } };
    } else if (value !== undefined) setOwn(record, name, value);
  }
  form.set({ record, typed, loaded });
}

/** The record in a reply or in data handed over. A list counts as its first item. */
export function recordIn({ config }: Form, data: unknown): Values | undefined {
  const [record] = [valueAt(data, config.dataDocSubPath)].flat();
  return isValues(record) ? record : undefined;
}

/** An edited field remembers what it was edited from, so that saving it still meets a conflict. */
export function freshen(form: Form, data: Values): void {
  const { record: before = {}, typed } = form.state;
  fill(form, data, {});
  const record = { ...form.state.record };
  for (const { key, name } of form.inputs) {
    if (own(typed, key) && Object.hasOwn(before, name)) setOwn(record, name, before[name]);
  }
  form.set({ record });
}
