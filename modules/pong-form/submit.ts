import { isValues, parseExactJson, type Values, withEdits } from "topspin/island";
import type { ServerView, Submitted } from "topspin/module";
import { questionOf } from "../../islands/form/features/questions.ts";
import { RECORD_FIELD, VERSION_FIELD } from "../../islands/form/features/records/footer.tsx";
import { remember } from "../../islands/form/features/session.ts";
import type { Form } from "../../islands/form/state/form.ts";
import { ACTION_FIELD, ASKED_FIELD, postedTexts } from "../../islands/form/state/posted.ts";
import { press, report, run } from "../../islands/form/state/run.ts";
import { isSame } from "../../islands/form/state/text_type.ts";
import type { Action, Field } from "../../islands/form/types/config.ts";
import type { FormState } from "../../islands/form/types/state.ts";
import { isSearch } from "../../islands/picker/offer.ts";
import { openForm, preload } from "./load.ts";
import type { NormalizedForm } from "./normalize.ts";

/** There is no browser to leave a request to, so each is tried. */
const EVERYWHERE = (): boolean => true;

/** A post without JavaScript. It runs the code that the browser would have run. */
export async function submitForm(
  view: ServerView<NormalizedForm>,
  posted: FormData,
): Promise<Submitted<FormState>> {
  const form = await openForm(view);
  const version = posted.get(VERSION_FIELD)?.toString();
  const draft = { record: recordIn(posted), version, edits: {} };
  form.set({ draft, params: view.inbox.update?.params });
  readPost(form, posted);
  await preload(form, EVERYWHERE, posted);

  const buttons = view.config.actions.filter(({ kind }) => kind === "button");
  const action = buttons.find(({ id }) => id === posted.get(ACTION_FIELD));
  const isDone = !isSearch(posted) && await carryOut(form, action, posted);
  await preload(form, EVERYWHERE);

  const isOver = isDone && Boolean(action!.success);
  return {
    outcome: form.state.problem ? "failed" : isOver ? "done" : "show",
    data: stateForPage(form, isOver),
    forgetUpdate: isDone && (action!.reset || action!.method === "DELETE"),
  };
}

function recordIn(posted: FormData): Values | undefined {
  try {
    const record = parseExactJson(String(posted.get(RECORD_FIELD)));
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
    // What a field with loaded options showed at first is not known until they are loaded.
    if (texts && (field.source || !isSame(texts, form.texts(field)))) {
      form.edit({ [field.key]: texts });
    }
  }
}

/** Says whether a button's action was carried out. */
async function carryOut(
  form: Form,
  action: Action | undefined,
  posted: FormData,
): Promise<boolean> {
  const { view } = form;
  if (!action) await applyChanges(form);
  else if (!form.shows(action) || !form.enables(action)) {
    form.set({ problem: view.t("This button does not apply to these values") });
  } else if (!form.offers(action)) form.set({ problem: view.t("You are not allowed to do this") });
  else return await pressed(form, action, posted);
  return false;
}

/** Stands in for all that the browser does while the visitor types. */
async function applyChanges(form: Form): Promise<void> {
  try {
    await preload(form, EVERYWHERE);
    remember(form);
    for (const action of form.config.actions) {
      if (action.kind === "onChange" && form.offers(action) && form.enables(action)) {
        await run(form, action);
      }
    }
  } catch (error) {
    report(form, error);
  }
}

/** The page's own question repeats the post's texts. With a password or a file, the form asks. */
function pressed(form: Form, action: Action, posted: FormData): Promise<boolean> | boolean {
  const { view } = form;
  const hasPassword = form.inputs.some((field) => field.secret && form.texts(field).some(Boolean));
  if (!action.question || !(hasPassword || uploadsOf(form).length)) return press(form, action, []);
  if (posted.get(ASKED_FIELD) === action.id) {
    return press(form, { ...action, question: undefined }, []);
  }
  const again = hasPassword
    ? 'To confirm, enter the password again and press "{button}".'
    : 'To confirm, choose the file again and press "{button}".';
  const problem = `${questionOf(form, action)}\n${view.t(again, { button: view.t(action.label) })}`;
  form.set({ asked: action.id, problem });
  return false;
}

function uploadsOf(form: Form): Field[] {
  return form.inputs.filter((field) =>
    /file|image/.test(field.type) && form.isChanged(field) && form.texts(field).length > 0
  );
}

/** A page must not hold a password, and cannot hold a chosen file. */
function stateForPage(form: Form, isSaved: boolean): FormState {
  const { state, view } = form;
  const uploads = uploadsOf(form);
  const dropped = [...uploads, ...form.inputs.filter(({ secret }) => secret)];
  const draft = withEdits(
    state.draft,
    Object.fromEntries(dropped.map(({ key }) => [key, undefined])),
  );
  if (isSaved || !uploads.length) return { ...state, draft };
  const again = uploads.map(({ name }) => [name, view.t("Choose the file again")]);
  return { ...state, draft, errors: { ...Object.fromEntries(again), ...state.errors } };
}
