import { asText, Failure, isValues, messageOf, own, valueAt, withQuery } from "topspin/island";
import type { Form } from "../form.ts";
import { answersOf, edit, isChoice, isSame, plainValues, textsFrom } from "../plain.ts";
import type { Field, Option, OptionsSource } from "../types.ts";

/** Where a field's options are just now; `""` while the field that they depend on is empty. */
export function optionsURL(form: Form, { resourceURL, loadOnChange }: OptionsSource): string {
  const { view } = form;
  const answers = answersOf(form);
  const parent = answers.find(({ field }) => field.name === loadOnChange);
  if (loadOnChange && !parent?.texts.some(Boolean)) return "";
  try {
    const url = view.url(view.dialect.resourceURL(resourceURL), plainValues(answers));
    const dialect = view.dialectOf(url);
    const query = {
      ...dialect.forwarded(view.page.info.query),
      ...parent && { [loadOnChange!]: dialect.form.value(parent) },
    };
    return withQuery(url, dialect.encode(query));
  } catch {
    // A field in the address is still empty.
    return "";
  }
}

/** The fields whose options are missing, or are those of another choice. */
export function staleFields(form: Form): Field[] {
  return form.inputs.filter(({ key, source }) =>
    source && own(form.state.loaded ?? {}, key)?.url !== optionsURL(form, source)
  );
}

/** Loads the wanted options, in rounds: those of a parent before those that depend on it. */
export async function loadStale(
  form: Form,
  isWanted: (source: OptionsSource) => unknown,
): Promise<void> {
  for (const _round of form.inputs) {
    const stale = staleFields(form).filter(({ source }) => isWanted(source!));
    const ready = stale.filter(({ source }) =>
      !stale.some(({ name }) => name === source!.loadOnChange)
    );
    if (!ready.length) return;
    await Promise.all(ready.map((field) => loadOptions(form, field)));
  }
}

/** Before sending: a choice that no longer fits its parent is replaced, and must be seen first. */
export async function settleChoices(form: Form): Promise<void> {
  const dependents = form.inputs.filter((field) => field.source?.loadOnChange && isChoice(field));
  const before = dependents.map((field) => form.texts(field).join());
  await loadStale(form, (source) => dependents.some((field) => field.source === source));
  const changed = dependents.filter((field, index) => form.texts(field).join() !== before[index]);
  if (!changed.length) return;
  const message = form.view.t("The choices have changed");
  const fields = Object.fromEntries(changed.map(({ name }) => [name, message]));
  throw new Failure(form.view.t("Please check the marked fields"), { fields });
}

/** Loads a field's options. A failure marks that field alone. */
export async function loadOptions(form: Form, field: Field): Promise<void> {
  const { key, source, options: fixed = [] } = field;
  const url = optionsURL(form, source!);
  let options = fixed;
  let problem: string | undefined;
  try {
    if (url) options = [...fixed, ...optionsIn((await form.view.fetch(url)).json(), source!)];
  } catch (error) {
    problem = form.view.t("Cannot load the choices: {reason}", { reason: messageOf(error) });
  }
  if (url !== optionsURL(form, source!)) return;
  const before = form.texts(field);
  form.set({ loaded: { ...form.state.loaded, [key]: { url, options, problem } } });

  // What was chosen under the former parent goes. A loaded record keeps even an unknown value.
  const isParentEdited = form.inputs
    .some(({ key, name }) => name === source!.loadOnChange && own(form.state.typed, key));
  if (problem || !isParentEdited || !isChoice(field)) return;
  const kept = before.filter((text) => options.some(({ value }) => asText(value) === text));
  const texts = kept.length ? kept : textsFrom(field, undefined, options);
  if (!isSame(texts, before) || !isSame(texts, form.texts(field))) edit(form, { [key]: texts });
}

function optionsIn(data: unknown, source: OptionsSource): Option[] {
  if (!Array.isArray(data)) throw new Failure("the service did not answer with a list");
  return data.map((item) => {
    if (!isValues(item)) return { value: item, label: asText(item) };
    const first = (...paths: (string | undefined)[]): unknown =>
      paths.map((path) => path && valueAt(item, path)).find((found) => found !== undefined);
    const label = first(source.labelField, "option", "label", "name");
    const value = source.valueField || source.labelField
      ? first(source.valueField, source.labelField)
      : first("value", "id") ?? label;
    const selected = asText(first(source.selectedField ?? "selected")) === "true";
    const descr = asText(item.descr) || undefined;
    return { value, label: asText(label ?? value), descr, selected: selected || undefined };
  });
}
