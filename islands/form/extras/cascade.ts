import { fillParams, type Update, valueAt, withQuery } from "topspin/island";
import type { Form } from "../form.ts";
import {
  answersOf,
  type Occasion,
  passedValues,
  plainValues,
  report,
  run,
  urlOf,
} from "../plain.ts";
import type { Action, Typed } from "../types.ts";
import { fill, freshen, recordIn } from "./fill.ts";

/** Runs the `onInit` actions, and says whether there are any. */
export async function init(form: Form, cause?: Update): Promise<boolean> {
  const { view } = form;
  const { dialect } = view;
  const actions = form.config.actions.filter(({ kind }) => kind === "onInit");
  if (!actions.length) return false;
  const turn = ++form.loads;
  try {
    let occasion: Occasion = {};
    for (const written of actions) {
      const action = dialect.form.initIsAction ? written : { id: written.id };
      const plain = plainValues(answersOf(form));
      const url = urlOf(form, action, plain);
      const received = written.query
        ? fillParams(written.query, view.lookup(plain))
        : view.page.info.query;
      const reply = await view.fetch(withQuery(url, view.dialectOf(url).encode(received)));
      if (turn !== form.loads) return true;
      const { data } = reply;
      const record = recordIn(form, data);
      if (record && written === actions[0]) freshen(form, record);
      else if (record) fill(form, record, {}, { merge: true });
      const answers = answersOf(form);
      const params = passedValues(form, answers);
      if (action === written) view.react(written, { reply, params, cause }, plainValues(answers));
      occasion = { cause, received, data };
    }
    await afterUpdate(form, occasion);
  } catch (error) {
    if (turn === form.loads) report(form, error);
  }
  return true;
}

/** Runs the `afterUpdate` actions. Showing a page never writes, so the server leaves those out. */
export async function afterUpdate(form: Form, occasion: Occasion): Promise<void> {
  for (const action of form.config.actions) {
    if (action.kind !== "afterUpdate" || !form.shows(action)) continue;
    if (globalThis.document || (action.method ?? "GET") === "GET") {
      await run(form, action, occasion);
    } else form.set({ owed: [...form.state.owed ?? [], action.id] });
  }
}

/** Data that a form hands to itself adds to what it holds. Returns the other receivers. */
export function takeOwnData(
  form: Form,
  action: Action,
  data: unknown,
  since: Typed,
): Action["setData"] {
  return action.setData?.filter(({ resId, dataDocSubPath }) => {
    if (resId !== "this" && resId !== form.view.id) return true;
    const record = recordIn(form, valueAt(data, dataDocSubPath));
    if (record) fill(form, record, since, { merge: true });
    return false;
  });
}
