import { asText, fillValue, readList, type Values, type View, withQuery } from "topspin/island";
import type { ServerView } from "topspin/module";
import { completeURL, fetchRecord, noSuchRecord } from "../record/load.ts";
import type { Config } from "./schema.ts";

export interface Heading {
  title: string;
  record?: Values;
  /** What came of the visitor's last press. */
  news?: { text: string; isProblem?: boolean; undo?: string };
}

export async function loadHeading(view: ServerView<Config>): Promise<Heading> {
  const { recordURL, dataDocSubPath, name } = view.config;
  const url = recordURL && completeURL(view, recordURL);
  if (recordURL && !url) throw noSuchRecord();
  const record = url ? (await fetchRecord(view, url, dataDocSubPath)).record : undefined;
  const filled = asText(fillValue(named(view, view.config.title, name), view.lookup(record)));
  const title = view.pageTitle = filled.trim() || view.t("Untitled");
  return { title, record, news: view.done ? await newsOf(view) : undefined };
}

/** "New {name}" with "Order" is "New order" in English, and "Auftrag anlegen" in German. */
export function named(view: View, text: string, name: string | undefined): string {
  if (name === undefined) return view.t(text);
  const isLowered = view.page.info.lang.startsWith("EN") && !text.startsWith("{");
  const word = view.t(name).replace(
    /^\p{Lu}(?=\p{Ll})/u,
    (first) => isLowered ? first.toLowerCase() : first,
  );
  // Filled by `t`, a placeholder such as `${_title}` would be blanked.
  return view.t(text).replace(/(?<!\$)\{name\}/g, () => word);
}

async function newsOf(view: ServerView<Config>): Promise<Heading["news"]> {
  const { deletedURL } = view.config;
  const { deleted } = view.state;
  if (deleted === undefined) return { text: view.t("Done") };
  const latest = deletedURL && deleted &&
    readList(await view.fetch(withQuery(view.url(deletedURL), "_limit=20"))).rows;
  const entry = latest && latest.find(({ revision }) => asText(revision) === deleted);
  return entry
    ? { text: view.t("Deleted “{name}”", { name: entry.title }), undo: deleted }
    : { text: view.t("Deleted") };
}
