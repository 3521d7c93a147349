import {
  asText,
  Failure,
  isValues,
  loadPager,
  messageOf,
  own,
  valueAt,
  withQuery,
} from "topspin/island";
import { answersOf, placeholderValues } from "../../state/answers.ts";
import type { Form } from "../../state/form.ts";
import type { Field, Option, OptionsSource } from "../../types/config.ts";

/** Pages are followed up to here. A longer list wants a `reference`, which searches. */
const MOST_OPTIONS = 5000;

/** Where a field's options are just now; `""` while the field that they depend on is empty. */
export function optionsURL(form: Form, { resourceURL, loadOnChange }: OptionsSource): string {
  const { view } = form;
  const answers = answersOf(form);
  const parent = answers.find(({ field }) => field.name === loadOnChange);
  if (loadOnChange && !parent?.texts.some(Boolean)) return "";
  try {
    const url = view.url(view.dialect.resourceURL(resourceURL), placeholderValues(answers));
    const dialect = view.dialectOf(url);
    // A parent that was loaded as a whole record goes by its key.
    const value = isValues(parent?.value) ? parent.texts[0] : parent && dialect.form.value(parent);
    const query = {
      ...dialect.forwarded(view.page.info.query),
      ...parent && { [loadOnChange!]: value },
    };
    return withQuery(url, dialect.encode(query));
  } catch {
    // A field in the address is still empty.
    return "";
  }
}

/** The fields whose options are missing, or are those of another choice. */
export function staleFields(form: Form): Field[] {
  return form.fields.filter(({ key, source }) =>
    source && own(form.state.lists ?? {}, key)?.url !== optionsURL(form, source)
  );
}

/** Loads the wanted options, in rounds: those of a parent before those that depend on it. */
export async function loadStale(form: Form, isWanted: (field: Field) => unknown): Promise<void> {
  for (const _round of form.fields) {
    const stale = staleFields(form).filter(isWanted);
    const ready = stale.filter(({ source }) =>
      !stale.some(({ name }) => name === source!.loadOnChange)
    );
    if (!ready.length) return;
    await Promise.all(ready.map((field) => loadOptions(form, field)));
  }
}

/** Loads a field's options. A failure marks that field alone. */
export async function loadOptions(form: Form, field: Field): Promise<void> {
  const { key, source, options: fixed = [] } = field;
  const url = optionsURL(form, source!);
  const list = await (url ? fetchOptions(form, source!, url) : { options: [], problem: undefined });
  if (url !== optionsURL(form, source!)) return;
  const before = form.texts(field);
  const options = [...fixed, ...list.options];
  form.set({ lists: { ...form.state.lists, [key]: { url, options, problem: list.problem } } });
  if (list.problem || !isDependentChoice(field)) return;

  // What was chosen under the former parent goes. A loaded record keeps even an unknown value.
  const parents = form.inputs.filter(({ name }) => name === source!.loadOnChange);
  const isParentEdited = parents.some(({ key }) => own(form.state.draft.edits, key));
  if (!isParentEdited || ![field, ...parents].some((one) => form.isChanged(one))) return;
  const kept = before.filter((text) => options.some(({ value }) => asText(value) === text));
  const texts = kept.length ? kept : form.typeOf(field).texts(field, undefined);
  const differs = (others: string[]): boolean => asText(texts) !== asText(others);
  if (differs(before) || differs(form.texts(field))) form.edit({ [key]: texts });
}

/** On a text field, options are mere suggestions. */
export function isDependentChoice({ type, source }: Field): boolean {
  return Boolean(source?.loadOnChange) && /select|checkbox|radio/.test(type);
}

async function fetchOptions(
  { view }: Form,
  source: OptionsSource,
  url: string,
): Promise<{ options: Option[]; problem?: string }> {
  const Pager = await loadPager();
  const pager = new Pager({
    fetch: (request) => view.fetch(request),
    encode: view.dialectOf(url).encode,
    path: source.dataDocSubPath,
  });
  try {
    const { rows, total } = await pager.all(url, MOST_OPTIONS);
    const problem = total === rows.length
      ? undefined
      : view.t("Only the first {count} choices are offered", { count: rows.length });
    return { options: rows.map((row) => optionOf(row, source)), problem };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const problem = view.t("Cannot load the choices: {reason}", { reason: messageOf(error) });
    return { options: [], problem };
  }
}

function optionOf(item: unknown, source: OptionsSource): Option {
  if (!isValues(item)) return { value: item, label: asText(item) };
  const first = (...paths: (string | undefined)[]): unknown =>
    paths.map((path) => path && valueAt(item, path)).find((found) => found !== undefined);
  const label = first(source.labelField, "option", "label", "name");
  const key = source.valueField || source.labelField
    ? first(source.valueField, source.labelField)
    : first("value", "id");
  const value = key === undefined && !source.valueField ? label : key;
  const selected = asText(first(source.selectedField ?? "selected")) === "true";
  const descr = asText(item.descr) || undefined;
  return { value, label: asText(label ?? value), descr, selected: selected || undefined };
}
