import { asText, Failure, isValues, type Values } from "topspin/island";
import type { ServerView } from "topspin/module";
import type { Config } from "../../islands/table/config.ts";
import type { Data } from "../../islands/table/data.ts";
import { loadFeatures } from "../../islands/table/features/mod.ts";
import { fixedValues } from "../../islands/table/state/address.ts";
import { everyCell } from "../../islands/table/state/cells.ts";
import { queryOf } from "../../islands/table/state/query.ts";
import { Source } from "../../islands/table/state/source.ts";
import { loadOffers, pickersOf } from "./offers.ts";

/** The rows that the page's URL asks for, and no others. */
export async function load(view: ServerView<Config>): Promise<Data> {
  const { config, inbox: { setData } } = view;
  defineScripts(view, config, view.id);
  const source = await sourceOf(view);
  // No request could bring rows that were handed over, so the browser needs them all.
  const given = setData && source.give(setData.data);
  const [page, offers] = await Promise.all([
    firstPage(source, view),
    loadOffers(view, pickersOf(view)),
  ]);
  return { ...page, given, offers, fixed: fixedPairs(view) };
}

export async function sourceOf(view: ServerView<Config>): Promise<Source> {
  const { config, inbox: { update } } = view;
  const fixed = () => fixedValues(view, fixedPairs(view));
  const source = new Source(view, config, await loadFeatures(config), fixed);
  if (update) source.take(update);
  return source;
}

/** A failure to load stays inside the table, whose filters may be the way out of it. */
export async function firstPage(source: Source, view: ServerView<Config>): Promise<Data> {
  const { params } = source;
  const nothing = { rows: [], offset: 0, params, isReadOnly: view.isReadOnly || undefined };
  try {
    const { url } = source;
    if (url && !source.isGiven && !view.reaches(url)) return { ...nothing, isPending: true };
    const page = await source.page(queryOf(source.view, source.config));
    return { ...await source.complete(page), params };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { ...nothing, loadProblem: error.message };
  }
}

/** The layout's `"resourceParam": { "filter": [{ "field", "value" }] }`. */
function fixedPairs(view: ServerView<Config>): Values {
  const pairs = [view.params.filter].flat().filter(isValues);
  return Object.fromEntries(pairs.map(({ field, value }) => [asText(field), value]));
}

function defineScripts(view: ServerView<Config>, { cols }: Config, tableId: string): void {
  for (const { key, method, js, subTable } of everyCell(cols)) {
    if (method === "JS") view.scripts.define(`${tableId}.${key}`, ["theRowData", "theRowId"], js!);
    if (subTable) defineScripts(view, subTable.moduleConfig, `${tableId}.${key}`);
  }
}
