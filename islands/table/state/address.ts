import {
  asText,
  fillParams,
  fillURL,
  isAbsolute,
  type Values,
  type View,
  withQuery,
} from "topspin/island";
import { assertFilled } from "./row.ts";
import type { Scope } from "./source_feature.ts";

/** What may go into the query beside the table's own pairs. */
export interface Narrowing {
  fixed: Values;
  filter: Values;
  params?: Values;
}

/** The address of the rows, before anything narrows them; `""` if there is none. */
export function dataURLOf({ view, config: { dataURL, listURL } }: Scope): string {
  assertFilled(view, listURL ?? dataURL ?? "");
  if (listURL) return view.url(listURL);
  if (dataURL === undefined) return view.resourceURL;
  const rest = fillURL(dataURL, view.lookup());
  return view.resourceURL || isAbsolute(rest) ? view.dialect.join(view.resourceURL, rest) : "";
}

/** The address of the matching rows; `undefined` if there is nothing to load. */
export function listURLOf(scope: Scope, narrowing: Narrowing): string | undefined {
  const { view: { dialect, state, page }, config } = scope;
  const dataURL = dataURLOf(scope);
  const isNarrowed = Boolean(narrowing.params) ||
    Object.keys(state).some((key) => key.startsWith("f."));
  const isAsked = config.dataURL !== undefined || config.listURL || config.isList || isNarrowed;
  if (!dataURL || !(isAsked || dialect.table.loadsUnasked)) return undefined;
  const query = dialect.table.listQuery({
    ...narrowing,
    forwarded: dialect.forwarded(page.info.query),
    isNarrowedList: config.isList && isNarrowed,
  });
  return withQuery(dataURL, dialect.encode(query));
}

/** An author's pairs with their placeholders filled, none of which may be missing. */
export function fixedValues(view: View, templates: Values = {}): Values {
  for (const template of Object.values(templates)) assertFilled(view, asText(template));
  return fillParams(templates, view.lookup());
}

/** The address of the collection that a reply with this live URL came from. */
export function collectionOf(live: string): string {
  return live.slice(0, live.lastIndexOf("/_live"));
}
