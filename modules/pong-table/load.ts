import { asText, Failure, fillParams, isValues, type Values } from "topspin/island";
import type { ServerView } from "topspin/module";
import { loadParts } from "../../islands/table/parts.ts";
import { type Data, Source } from "../../islands/table/source.ts";
import { wishOf } from "../../islands/table/wish.ts";
import { everyCell } from "./columns.ts";
import type { Config } from "./config.ts";

/** The rows that the page's URL asks for, and no others. */
export async function load(view: ServerView<Config>): Promise<Data> {
  const { config, inbox: { update, setData } } = view;
  await loadParts(config.parts);
  defineScripts(view, config, view.id);
  const source = new Source(view, config, fixedPairs(view));
  if (update) source.take(update);
  // No request could bring rows that were handed over, so the browser needs them all.
  const given = setData && source.give(setData.data);
  return { ...await firstPage(source, (url) => view.reaches(url)), given, fixed: source.fixed };
}

/** A failure to load stays inside the table, whose filters may be the way out of it. */
export async function firstPage(source: Source, reaches: (url: string) => boolean): Promise<Data> {
  const { params } = source;
  const nothing = { rows: [], offset: 0, params };
  try {
    const { url } = source;
    if (url && !source.isGiven && !reaches(url)) return { ...nothing, isPending: true };
    return { ...await source.page(wishOf(source.view, source.config)), params };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { ...nothing, loadProblem: error.message };
  }
}

/** The layout's `"resourceParam": { "filter": [{ "field", "value" }] }`. */
function fixedPairs(view: ServerView<Config>): Values {
  const pairs = [view.params.filter].flat().filter(isValues)
    .map(({ field, value }) => [asText(field), value]);
  return fillParams(Object.fromEntries(pairs), view.lookup());
}

function defineScripts(view: ServerView<Config>, { cols }: Config, tableId: string): void {
  for (const { key, method, js, subTable } of everyCell(cols)) {
    if (method === "JS") view.scripts.define(`${tableId}.${key}`, ["theRowData", "theRowId"], js!);
    if (subTable) defineScripts(view, subTable.moduleConfig, `${tableId}.${key}`);
  }
}
