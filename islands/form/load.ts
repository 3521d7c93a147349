import { Failure, own, setOwn, type Update, type Values, withQuery } from "topspin/island";
import { extras } from "./extras.ts";
import { fill, NO_NEWS, recordIn } from "./fill.ts";
import type { Form } from "./form.ts";
import { urlOf } from "./request.ts";
import { report } from "./run.ts";

/** Answers an `update`. One without parameters only freshens the record, and keeps every edit. */
export async function load(form: Form, cause: Update): Promise<void> {
  const { view, state } = form;
  const params = cause.params ?? state.params;
  if (!params && await extras?.init(form, cause)) return;
  const turn = ++form.loads;
  try {
    const reply = await view.fetch(withQuery(urlOf(form, {}), view.dialect.encode(params ?? {})));
    if (turn !== form.loads) return;
    const data = reply.text.trim() ? reply.json() : {};
    // Asked for nothing in particular, a resource lists its rows, and none of them is meant.
    const record = params || !Array.isArray(data) ? recordIn(form, data) : undefined;
    if (cause.params) {
      if (!record) throw new Failure(view.t("Nothing was found"));
      form.set({ ...NO_NEWS, params });
      fill(form, record, state.typed);
    } else if (record) freshen(form, record);
    await extras?.afterUpdate(form, { cause, received: params, data });
  } catch (error) {
    if (turn === form.loads) report(form, error);
  }
}

/** Answers a `setData`. */
export function take(form: Form, data: unknown): void {
  form.loads++;
  form.set({ ...NO_NEWS, params: undefined });
  fill(form, recordIn(form, data) ?? {}, form.state.typed);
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
