import {
  asText,
  Failure,
  isValues,
  messageOf,
  own,
  type Reply,
  type Update,
  valueAt,
  type Values,
} from "topspin/island";
import { check } from "./check.ts";
import { extras } from "./extras.ts";
import { fill, NO_NEWS, recordIn, reset } from "./fill.ts";
import type { Form } from "./form.ts";
import { isLoadedRecord, requestOf } from "./request.ts";
import type { Action, Typed } from "./types.ts";
import { answersOf, plainValues, sentValues } from "./values.ts";

export interface Occasion {
  /** Aborted when a newer run makes this one's reply worthless. */
  signal?: AbortSignal;
  /** For `afterUpdate`: the update, its parameters and the reply to it. */
  cause?: Update;
  received?: Values;
  data?: unknown;
}

/** A press on a button. Says whether the action was carried out; if not, the state says why. */
export async function press(form: Form, action: Action, unreadable?: string[]): Promise<boolean> {
  const { view } = form;
  if (form.state.busy) return false;
  form.set({ ...NO_NEWS, busy: action.id });
  try {
    if (action.checks) check(form, answersOf(form), unreadable);
    if (action.question && !await view.confirm(view.t(action.question), view.t(action.label))) {
      return false;
    }
    extras?.remember(form);
    await run(form, action);
    return true;
  } catch (error) {
    report(form, error);
    return false;
  } finally {
    form.set({ busy: undefined });
  }
}

/** Makes an action's request, if it has one, and sees to all that follows from it. */
export async function run(form: Form, action: Action, occasion: Occasion = {}): Promise<void> {
  const { view, config, loads } = form;
  const { signal, cause, received } = occasion;
  const since = form.state.typed;
  if (action.reset && !action.method) reset(form, since);
  const answers = answersOf(form);
  const plain = plainValues(answers);
  const values = sentValues(form, answers, view.dialect, ({ secret, header }) => secret || header);
  const reply = action.method
    ? await view.fetch(requestOf(form, action, answers), signal)
    : undefined;
  if (signal?.aborted) return;
  const data = reply ? reply.data : occasion.data ?? values;
  // Another record may have been loaded meanwhile, which this reply must leave alone.
  const isCurrent = loads === form.loads;
  if (reply && isCurrent) settle(form, action, plain, reply, since);
  if (action.success) {
    form.set({ success: view.t(action.success) });
    view.notify(view.t(action.success));
  }

  const setData = action.setData?.filter(({ resId, dataDocSubPath }) => {
    if (resId !== "this" && resId !== view.id) return true;
    const record = recordIn(form, valueAt(data, dataDocSubPath));
    if (record && isCurrent) fill(form, record, since, { merge: true });
  });
  // A new record's key may be known only from the reply.
  const id = config.key && [own(plain, config.key), valueAt(data, config.key)].find(asText);
  const key = asText(id) ? { [config.key!]: id } : undefined;
  const params = view.dialect.form.updateParams({ values, key, madeRequest: !!reply, received });
  view.react({ ...action, setData }, { reply, data, params, cause }, { ...plain, ...key });
}

/** After a write, the form holds what is stored: the next save must not clash with this one. */
function settle(form: Form, action: Action, sent: Values, { data }: Reply, since: Typed): void {
  const { key } = form.config;
  if (action.reset) return reset(form, since);
  if (!action.success || !isLoadedRecord(form, sent)) return;
  const isStored = key && isValues(data) && asText(valueAt(data, key)) === asText(own(sent, key));
  form.set({ record: { ...form.state.record, ...sent } });
  fill(form, isStored ? data : sent, since, { merge: true });
}

/** Shows a failure: beside the fields that it names, and the rest under the form. */
export function report(form: Form, error: unknown): void {
  const { fields = {}, status, data } = error instanceof Failure ? error : {} as Partial<Failure>;
  // Take over what someone else has saved, so that a second try overwrites only what was typed.
  const current = status === 409 && valueAt(data, "current");
  if (isValues(current)) fill(form, current, {}, { merge: true });
  const unplaced = Object.entries(fields)
    .filter(([name]) => !form.inputs.some((f) => f.name === name && !f.hidden && form.shows(f)))
    .map(([name, message]) => `${name}: ${message}`);
  form.set({
    errors: Object.keys(fields).length ? fields : undefined,
    problem: [messageOf(error), ...unplaced].join("\n"),
  });
}
