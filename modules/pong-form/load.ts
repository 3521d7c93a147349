import { loadExtras } from "../../islands/form/extras.ts";
import { init } from "../../islands/form/extras/cascade.ts";
import { loadOptions, optionsURL, staleFields } from "../../islands/form/extras/options.ts";
import { Form } from "../../islands/form/form.ts";
import { load, take } from "../../islands/form/load.ts";
import type { FormState } from "../../islands/form/types.ts";
import type { ServerView } from "topspin/module";
import type { SettledForm } from "./settle.ts";

/** Within the second that a view has. Slower options follow in the browser. */
const OPTIONS_MILLISECONDS = 700;

export async function openForm(view: ServerView<SettledForm>): Promise<Form> {
  const { config } = view;
  await loadExtras(config);
  config.scripts?.forEach(({ js, jsURL }, index) => {
    if (jsURL) view.scripts.include(view.url(jsURL));
    if (js) view.scripts.run(`js${index}`, js);
  });
  return new Form(view, config);
}

/** The form as the first HTML shows it. */
export async function loadForm(view: ServerView<SettledForm>): Promise<FormState> {
  const { update, setData } = view.inbox;
  const form = await openForm(view);
  if (setData) take(form, setData.data);
  else if (update) await load(form, update);
  else await init(form);
  if (view.done) form.set({ success: view.t(successOf(view.config)) });

  const { promise: deadline, resolve } = Promise.withResolvers<void>();
  const timer = setTimeout(resolve, OPTIONS_MILLISECONDS);
  await Promise.race([loadAllOptions(view, form), deadline]);
  clearTimeout(timer);
  return form.state;
}

/** Each round loads the options whose parents the round before has settled. */
export async function loadAllOptions(view: ServerView, form: Form): Promise<void> {
  for (const _round of form.inputs) {
    const stale = staleFields(form).filter(({ source }) => view.reaches(optionsURL(form, source!)));
    const ready = stale.filter(({ source }) =>
      !stale.some(({ name }) => name === source!.loadOnChange)
    );
    if (!ready.length) return;
    await Promise.all(ready.map((field) => loadOptions(form, field)));
  }
}

/** After a redirect it is no longer known which button was pressed. */
function successOf({ actions }: SettledForm): string {
  const texts = [...new Set(actions.flatMap(({ success }) => success ?? []))];
  return texts.length === 1 ? texts[0] : "Done";
}
