import { isValues, parseJson, type Values } from "topspin/island";
import type { ServerView, Submitted } from "topspin/module";
import { ACTION_FIELD, ASKED_FIELD, RECORD_FIELD } from "../../islands/form/actions.tsx";
import { edit, isLocked, postedTexts } from "../../islands/form/edit.ts";
import { loadStale } from "../../islands/form/extras/options.ts";
import { remember } from "../../islands/form/extras/watch.ts";
import type { Form } from "../../islands/form/form.ts";
import { press, report, run } from "../../islands/form/run.ts";
import { isChoice, isSame } from "../../islands/form/texts.ts";
import type { Action, FormState } from "../../islands/form/types.ts";
import { openForm } from "./load.ts";
import type { SettledForm } from "./settle.ts";

/** A post without JavaScript. It runs the code that the browser would have run. */
export async function submitForm(
  view: ServerView<SettledForm>,
  posted: FormData,
): Promise<Submitted<FormState>> {
  const form = await openForm(view);
  form.set({ record: recordIn(posted), params: view.inbox.update?.params });
  readPost(form, posted);
  await loadStale(form, ({ loadOnChange }) => !loadOnChange);

  const buttons = view.config.actions.filter(({ kind }) => kind === "button");
  const action = buttons.find(({ id }) => id === posted.get(ACTION_FIELD));
  let isDone = false;
  if (!action) await applyChanges(form);
  else if (form.shows(action) && form.enables(action)) isDone = await pressed(form, action, posted);
  else form.set({ problem: view.t("This button does not apply to these values") });
  await loadStale(form, () => true);

  const isOver = isDone && Boolean(action!.success);
  return {
    outcome: form.state.problem ? "failed" : isOver ? "done" : "show",
    data: withoutPasswords(form),
    forgetUpdate: isDone && (action!.reset || action!.method === "DELETE"),
  };
}

function recordIn(posted: FormData): Values | undefined {
  try {
    const record = parseJson(String(posted.get(RECORD_FIELD)));
    return isValues(record) ? record : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A browser posts nothing for a disabled control, and nothing for an unticked box. To tell them
 * apart, the fields that a checkbox may switch are read after the others.
 */
function readPost(form: Form, posted: FormData): void {
  const inOrder = form.inputs.toSorted((a, b) => Number(!!a.enableIf) - Number(!!b.enableIf));
  for (const field of inOrder) {
    const texts = postedTexts(form, field, posted);
    const mayBeEmpty = isChoice(field) && (field.type !== "select" || field.multiple);
    if (!texts.length && (!mayBeEmpty || isLocked(form, field))) continue;
    if (field.source || !isSame(texts, form.texts(field))) edit(form, { [field.key]: texts });
  }
}

/** Stands in for all that the browser does while the visitor types. */
async function applyChanges(form: Form): Promise<void> {
  try {
    await loadStale(form, () => true);
    remember(form);
    for (const action of form.config.actions) {
      if (action.kind === "onChange" && form.shows(action) && form.enables(action)) {
        await run(form, action);
      }
    }
  } catch (error) {
    report(form, error);
  }
}

/** The page's own question repeats the post's fields. With a password, the form asks instead. */
function pressed(form: Form, action: Action, posted: FormData): Promise<boolean> | boolean {
  const { view } = form;
  const { id, question, label } = action;
  const hasPassword = form.inputs.some((field) => field.secret && form.texts(field).some(Boolean));
  if (!question || !hasPassword) return press(form, action);
  if (posted.get(ASKED_FIELD) === id) return press(form, { ...action, question: undefined });
  const again = view.t('To confirm, enter the password again and press "{button}".', {
    button: view.t(label),
  });
  form.set({ asked: id, problem: `${view.t(question)}\n${again}` });
  return false;
}

function withoutPasswords({ state, inputs }: Form): FormState {
  const secrets = inputs.filter(({ secret }) => secret).map(({ key }) => key);
  const typed = Object.entries(state.typed).filter(([key]) => !secrets.includes(key));
  return { ...state, typed: Object.fromEntries(typed) };
}
