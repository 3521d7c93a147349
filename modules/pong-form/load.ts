import { asText, valueAt } from "topspin/island";
import type { ServerView } from "topspin/module";
import { loadFeatures } from "../../islands/form/features/mod.ts";
import { Loader } from "../../islands/form/features/records/loader.ts";
import { forbid } from "../../islands/form/features/records/rights.ts";
import { Form } from "../../islands/form/state/form.ts";
import { demandPath } from "../../islands/form/state/request.ts";
import type { FormState } from "../../islands/form/types/state.ts";
import type { NormalizedForm } from "./normalize.ts";

/** The share of a view's time that options get. Slower ones follow in the browser. */
const OPTIONS_SHARE = 0.7;

export async function openForm(view: ServerView<NormalizedForm>): Promise<Form> {
  const { config } = view;
  config.scripts?.forEach(({ js, jsURL }, index) => {
    if (jsURL) view.scripts.include(view.url(jsURL));
    if (js) view.scripts.run(`js${index}`, js);
  });
  const form = new Form(view, config, await loadFeatures(["records", ...config.features]));
  const takesResourceForRecord = config.actions.some(({ kind, url, method = "" }) =>
    !url && (kind === "onInit" || /PUT|PATCH|DELETE/.test(method))
  );
  if (takesResourceForRecord) {
    demandPath(form, asText(valueAt(view.writtenView(view.id), "resourceURL")));
  }
  if (view.isReadOnly) forbid(form, view.resourceURL);
  return form;
}

/** The form as the first HTML shows it. */
export async function loadForm(view: ServerView<NormalizedForm>): Promise<FormState> {
  const { update, setData } = view.inbox;
  const latest = Date.now() + view.loadSeconds * OPTIONS_SHARE * 1000;
  const form = await openForm(view);
  const loader = new Loader(form);
  if (setData) loader.take(setData, {});
  else if (update?.params) await loader.load(update.params, update, {});
  else await loader.reload(update);
  if (view.done) form.set({ success: view.t(successOf(form)) });

  const { promise: deadline, resolve } = Promise.withResolvers<void>();
  const timer = setTimeout(resolve, Math.max(0, latest - Date.now()));
  await Promise.race([preload(form, (url) => view.reaches(url)), deadline]);
  clearTimeout(timer);
  return form.state;
}

export async function preload(
  form: Form,
  reaches: (url: string) => boolean,
  posted?: FormData,
): Promise<void> {
  await Promise.all(form.features.map((feature) => feature.preload?.(reaches, posted)));
}

/** After a redirect it is no longer known which button was pressed. */
function successOf({ config: { actions, key }, state: { draft } }: Form): string {
  // It was none that leaves the page, and no delete if the record is still there.
  const possible = actions.filter(({ navto, method }) =>
    !navto && !(method === "DELETE" && key && draft.record)
  );
  const texts = new Set(possible.flatMap(({ success }) => success ?? []));
  return texts.size === 1 ? [...texts][0] : "Done";
}
