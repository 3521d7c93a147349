import { asText, Failure, messageOf, own, type Update, valueAt, type Values } from "topspin/island";
import { check } from "./check.ts";
import { extras } from "./extras.ts";
import type { Form } from "./form.ts";
import { requestOf } from "./request.ts";
import type { Action, Typed } from "./types.ts";
import { answersOf, passedValues, plainValues } from "./values.ts";

export const NO_NEWS = { errors: undefined, problem: undefined, success: undefined };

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
    if (action.checks) {
      if (extras) await extras.settleChoices(form);
      check(form, answersOf(form), unreadable);
    }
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
  const values = passedValues(form, answers);
  const reply = action.method
    ? await view.fetch(requestOf(form, action, answers), signal)
    : undefined;
  if (signal?.aborted) return;
  const data = reply ? reply.data : occasion.data ?? values;
  // Another record may have been loaded meanwhile, which this reply must leave alone.
  const isCurrent = loads === form.loads;
  if (reply && isCurrent) {
    if (action.reset) reset(form, since);
    else if (action.success) extras?.takeSaved(form, plain, data, since);
  }
  if (action.success) {
    form.set({ success: view.t(action.success) });
    view.notify(view.t(action.success));
  }

  const setData = extras?.takeOwnData(form, action, isCurrent && data, since) ?? action.setData;
  // A new record's key may be known only from the reply.
  const id = config.key && [own(plain, config.key), valueAt(data, config.key)].find(asText);
  const key = asText(id) ? { [config.key!]: id } : undefined;
  const params = view.dialect.form.updateParams({ values, key, madeRequest: !!reply, received });
  const outcome = { reply, data, params, cause, pressed: action.kind === "button" };
  view.react({ ...action, setData }, outcome, { ...plain, ...key });
}

/** Starts over, but for what was typed after `since`. */
function reset(form: Form, since: Typed): void {
  form.loads++;
  const later = Object.entries(form.state.typed).filter(([key, now]) => now !== own(since, key));
  form.set({ typed: Object.fromEntries(later), record: undefined, params: undefined });
}

/** Shows a failure: beside the fields that it names, and the rest under the form. */
export function report(form: Form, error: unknown): void {
  const fields = error instanceof Failure ? error.fields : {};
  if (error instanceof Failure) extras?.takeConflict(form, error);
  const unplaced = Object.entries(fields)
    .filter(([name]) => !form.inputs.some((f) => f.name === name && !f.hidden && form.shows(f)))
    .map(([name, message]) => `${name}: ${message}`);
  form.set({
    errors: Object.keys(fields).length ? fields : undefined,
    problem: [messageOf(error), ...unplaced].join("\n"),
  });
}
