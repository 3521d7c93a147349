import {
  asText,
  Failure,
  inTurn,
  messageOf,
  own,
  placeErrors,
  signInURLOf,
  type Update,
  valueAt,
  type Values,
} from "topspin/island";
import type { Action } from "../types/config.ts";
import type { Edits } from "../types/state.ts";
import { answersOf, passedValues, placeholderValues } from "./answers.ts";
import { check } from "./check.ts";
import type { Form } from "./form.ts";
import { requestOf, submissionOf } from "./request.ts";

export const NO_MESSAGES = {
  errors: undefined,
  problem: undefined,
  signInURL: undefined,
  success: undefined,
};

export interface RunOptions {
  /** Aborted when a newer run makes this one's reply worthless. */
  signal?: AbortSignal;
  /** For `afterUpdate`: the update, its parameters and the reply to it. */
  cause?: Update;
  received?: Values;
  data?: unknown;
}

/** A press on a button. Says whether the action was carried out; if not, the state says why. */
export async function press(form: Form, action: Action, incomplete: string[]): Promise<boolean> {
  const { generation } = form;
  if (form.state.busy) return false;
  form.set({ ...NO_MESSAGES, busy: action.id });
  try {
    for (const feature of form.features) await feature.pressed?.(action);
    if (action.checks) check(form, incomplete);
    for (const feature of form.features) {
      if (await feature.confirm?.(action) === false) return false;
    }
    // The press was not meant for a record that has arrived since.
    if (generation !== form.generation) return false;
    await run(form, action);
    return true;
  } catch (error) {
    if (generation !== form.generation) form.set({ problem: messageOf(error) });
    else {
      report(form, error);
      if (error instanceof Failure) {
        for (const feature of form.features) await feature.failed?.(error);
      }
    }
    return false;
  } finally {
    form.set({ busy: undefined });
  }
}

/** Makes an action's request, if it has one, and sees to all that follows from it. */
export async function run(form: Form, action: Action, options: RunOptions = {}): Promise<void> {
  const { view, config: { key }, generation } = form;
  const { signal, cause, received } = options;
  const since = form.state.draft.edits;
  if (action.reset && !action.method) reset(form, since);
  const answers = answersOf(form);
  const placeholders = placeholderValues(answers);
  const values = passedValues(form, answers);
  const submission = action.method ? submissionOf(form, action, answers) : undefined;
  const request = submission && requestOf(form, submission);
  const send = async () => request && await view.fetch(request, signal);
  const reply = await (key && action.success ? inTurn(view, [placeholders[key]], send) : send());
  if (signal?.aborted) return;

  const data = reply ? reply.exactData : options.data ?? values;
  const completion = { action, submission, reply, data, since, navto: action.navto };
  // Another record may have been loaded meanwhile, which this reply must leave alone.
  const isCurrent = !reply || generation === form.generation;
  if (isCurrent) { for (const feature of form.features) feature.completed?.(completion); }
  const navto = isCurrent ? completion.navto : undefined;
  // With no page to go to, a second press must not create the record again.
  if (isCurrent && reply && (action.reset || (action.navto && !navto))) reset(form, since);
  if (isCurrent && action.success) form.set({ success: view.t(action.success) });
  if (action.success) view.notify(view.t(action.success));

  // A new record's key may be known only from the reply.
  const id = key && [own(placeholders, key), valueAt(data, key)].find(asText);
  const ids = asText(id) ? { [key!]: id } : undefined;
  const madeRequest = Boolean(reply);
  const params = view.dialect.form.updateParams({ values, key: ids, madeRequest, received });
  const setData = action.setData?.filter(({ resId }) => !isOwnId(form, resId));
  const outcome = { reply, data, params, cause, pressed: action.kind === "button" };
  view.react({ ...action, navto, setData }, outcome, { ...placeholders, ...ids });
}

export function isOwnId({ view }: Form, resId: string): boolean {
  return resId === "this" || resId === view.id;
}

/** Starts over, but for what was typed after `since`. */
function reset(form: Form, since: Edits): void {
  form.generation++;
  const later = Object.entries(form.state.draft.edits)
    .filter(([key, texts]) => texts !== own(since, key));
  form.set({ draft: { edits: Object.fromEntries(later) }, params: undefined });
}

/** Shows a failure: beside the fields that it names, and the rest under the form. */
export function report(form: Form, error: unknown): void {
  const failure = error instanceof Failure ? error : new Failure(messageOf(error));
  const shown = form.inputs.filter((field) => !field.hidden && form.shows(field));
  const { message, fields } = placeErrors(failure, shown.map(({ name }) => name));
  form.set({
    errors: Object.keys(fields).length ? fields : undefined,
    problem: message,
    signInURL: signInURLOf(failure),
  });
}
