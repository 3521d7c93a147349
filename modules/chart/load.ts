import {
  asText,
  Failure,
  fillParams,
  isValues,
  LIVE_HEADER,
  loadPager,
  placeholdersIn,
  readList,
  type Reply,
  rowsIn,
  type Values,
  withQuery,
} from "topspin/island";
import type { ServerView } from "topspin/module";
import { type Group, groupsOfList, groupsOfSummary } from "./groups.ts";
import { type Chart, chartOf } from "./model.ts";
import { type Config, MOST_GROUPS } from "./schema.ts";

/** How much of a list is added up. */
const MOST_ROWS = 50_000;

interface Loaded {
  groups: Group[];
  reply?: Reply;
  /** Says what the numbers leave out. */
  note?: string;
}

export async function loadChart(view: ServerView<Config>): Promise<Chart> {
  const { config, inbox, resourceURL } = view;
  const hasSource = Boolean(resourceURL || config.dataURL) && !lacksFilterValue(view);
  const { groups, reply, note }: Loaded = inbox.setData
    ? { groups: groupsOfList(rowsOf(inbox.setData.data), config) }
    : hasSource
    ? await (config.dataURL === undefined ? loadSummary(view) : loadList(view, config.dataURL))
    : { groups: [] };
  if (config.live) view.liveURL = reply?.headers.get(LIVE_HEADER) ?? undefined;
  return chartOf(view, config, groups, note ? [note] : []);
}

/** One record counts as a list of one. */
function rowsOf(data: unknown): Values[] {
  return rowsIn(data ?? null)?.filter(isValues) ?? [data].filter(isValues);
}

/** An empty filter is no filter, and the chart would pass off all records as those of one. */
function lacksFilterValue(view: ServerView<Config>): boolean {
  return Object.values(view.config.filter ?? {}).flatMap((value) => placeholdersIn(asText(value)))
    .some((name) => asText(view.lookup()(name)) === "");
}

function queryOf(view: ServerView<Config>): Values {
  const { config, inbox: { update }, dialect, resourceURL } = view;
  return {
    ...update && dialect.table.takesParams(update, resourceURL) && update.params,
    ...fillParams(config.filter ?? {}, view.lookup()),
  };
}

async function loadSummary(view: ServerView<Config>): Promise<Loaded> {
  const { config } = view;
  const { by, period, measures, kind } = config;
  const query = new URLSearchParams(
    Object.entries(queryOf(view))
      .flatMap(([name, values]) => [values].flat().map((value) => [name, asText(value)])),
  );
  for (const { aggregate, field } of measures) {
    query.append(aggregate, aggregate === "count" ? "" : field);
  }
  if (by) {
    // Where there are too many groups, the latest or the greatest are the ones to have.
    const sort = config.sort ?? `-${period || kind === "line" ? by : measures[0].name}`;
    query.set("by", period ? `${by}:${period}` : by);
    query.set("_sort", sort.replace(/^-/, ""));
    query.set("_order", sort.startsWith("-") ? "desc" : "asc");
    query.set("_limit", `${MOST_GROUPS + 1}`);
    query.set("_titles", "1");
  }
  const url = withQuery(view.dialect.join(view.resourceURL, "_summary"), `${query}`);
  const reply = await view.fetch(url).catch((error) => {
    if (!(error instanceof Failure) || error.status !== 404) throw error;
    throw new Failure(`Found no summary at ${url.split("?")[0]}. Name a list with "dataURL"`);
  });
  const { rows } = readList(reply);
  // Other kinds say themselves that they show only some. A ring's shares need them all.
  const note = kind === "ring" && rows.length > MOST_GROUPS ? partNote(view, rows) : undefined;
  return { groups: groupsOfSummary(rows, config), reply, note };
}

async function loadList(view: ServerView<Config>, dataURL: string): Promise<Loaded> {
  const { config, resourceURL, dialect } = view;
  const url = view.url(resourceURL ? dialect.join(resourceURL, dataURL) : dataURL);
  const { encode } = view.dialectOf(url);
  const { dataDocSubPath: path, paging } = config;
  const Pager = await loadPager();
  const pager = new Pager({ fetch: view.fetch.bind(view), encode, path, paging });
  const { rows, total, reply } = await pager.all(withQuery(url, encode(queryOf(view))), MOST_ROWS);
  const isWhole = rows.length === total &&
    rows.length >= (readList(reply, path, paging).total ?? 0);
  const groups = groupsOfList(rows.filter(isValues), config);
  return { groups, reply, note: isWhole ? undefined : partNote(view, rows) };
}

function partNote(view: ServerView, rows: Values[]): string {
  const count = rows.length.toLocaleString(view.page.info.lang);
  return view.t("Only the first {count} are counted", { count });
}
