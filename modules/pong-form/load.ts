import type { ServerView } from "topspin/module";
import { loadExtras } from "../../islands/form/extras.ts";
import { init } from "../../islands/form/extras/cascade.ts";
import { load, take } from "../../islands/form/extras/load.ts";
import { loadStale, optionsURL } from "../../islands/form/extras/options.ts";
import { Form } from "../../islands/form/form.ts";
import type { FormState } from "../../islands/form/types.ts";
import type { SettledForm } from "./settle.ts";

/** The share of a view's time that options get. Slower ones follow in the browser. */
const OPTIONS_SHARE = 0.7;

export async function openForm(view: ServerView<SettledForm>): Promise<Form> {
  const { config } = view;
  await loadExtras();
  config.scripts?.forEach(({ js, jsURL }, index) => {
    if (jsURL) view.scripts.include(view.url(jsURL));
    if (js) view.scripts.run(`js${index}`, js);
  });
  return new Form(view, config);
}

/** The form as the first HTML shows it. */
export async function loadForm(view: ServerView<SettledForm>): Promise<FormState> {
  const { update, setData } = view.inbox;
  const latest = Date.now() + view.loadSeconds * OPTIONS_SHARE * 1000;
  const form = await openForm(view);
  if (setData) take(form, setData, {});
  else if (update) await load(form, update, {});
  else await init(form);
  if (view.done) form.set({ success: view.t(successOf(view.config)) });

  const { promise: deadline, resolve } = Promise.withResolvers<void>();
  const timer = setTimeout(resolve, Math.max(0, latest - Date.now()));
  await Promise.race([
    loadStale(form, (source) => view.reaches(optionsURL(form, source))),
    deadline,
  ]);
  clearTimeout(timer);
  return form.state;
}

/** After a redirect it is no longer known which button was pressed. */
function successOf({ actions }: SettledForm): string {
  const texts = [...new Set(actions.flatMap(({ success }) => success ?? []))];
  return texts.length === 1 ? texts[0] : "Done";
}
