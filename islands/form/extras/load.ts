import { Failure, type Update, withQuery } from "topspin/island";
import type { Form } from "../form.ts";
import { NO_NEWS, report, urlOf } from "../plain.ts";
import type { Typed } from "../types.ts";
import { afterUpdate, init } from "./cascade.ts";
import { fill, freshen, recordIn } from "./fill.ts";

type Handed = { data: unknown; pressed?: boolean };

/** Answers an `update`. One without parameters only freshens the record, and keeps every edit. */
export async function load(form: Form, cause: Update, since: Typed): Promise<void> {
  const { view, state } = form;
  const params = cause.params ?? state.params;
  if (!params && await init(form, cause)) return;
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
      fill(form, record, since);
      if (cause.pressed) reveal(form);
    } else if (record) freshen(form, record);
    await afterUpdate(form, { cause, received: params, data });
  } catch (error) {
    if (turn === form.loads) report(form, error);
  }
}

/** Answers a `setData`. */
export function take(form: Form, { data, pressed }: Handed, since: Typed): void {
  form.loads++;
  form.set({ ...NO_NEWS, params: undefined });
  fill(form, recordIn(form, data) ?? {}, since);
  if (pressed) reveal(form);
}

/** A press must be seen to fill a form that is off the screen, unless the visitor is typing. */
function reveal(form: Form): void {
  if (!globalThis.document || document.activeElement?.matches("input, select, textarea")) return;
  document.getElementById(form.idOf("PongFormDiv"))?.scrollIntoView({ block: "nearest" });
}
