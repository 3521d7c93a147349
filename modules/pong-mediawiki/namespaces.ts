import { asText, valueAt } from "topspin/island";
import type { ServerView } from "topspin/module";
import { askWiki, itemsAt } from "./api.ts";

/** Only the wiki itself can show a `special` page or a `file`. */
export type Kind = "article" | "category" | "file" | "special";
export type KindOf = (title: string) => Kind;

const KINDS: Record<string, Kind> = {
  "-2": "file",
  "-1": "special",
  "6": "file",
  "14": "category",
};
/** Every wiki knows these names, beside those in its language. */
const CANONICAL: [string, Kind][] = [
  ["media", "file"],
  ["special", "special"],
  ["file", "file"],
  ["category", "category"],
];
/** A picture's description page, in any language, is named after the file. */
const PICTURE_PAGE = /:.+\.(png|jpe?g|gif|svg|webp|tiff?)$/i;

const plain = (name: string) => name.replaceAll("_", " ").trim().toLowerCase();

/** Tells what these titles name. The wiki is asked for its namespaces only if one is in doubt. */
export async function kindsAmong(view: ServerView, titles: string[]): Promise<KindOf> {
  const kinds = new Map(CANONICAL);
  const known = (title: string) =>
    title.includes(":")
      ? kinds.get(plain(title.split(":")[0])) ?? (PICTURE_PAGE.test(title) ? "file" : undefined)
      : "article";
  if (!titles.every(known)) {
    const params = { action: "query", meta: "siteinfo", siprop: "namespaces|namespacealiases" };
    const body = await askWiki(view, params);
    for (const list of ["query.namespaces", "query.namespacealiases"]) {
      for (const namespace of itemsAt(body, list)) {
        const [id, ...names] = ["id", "name", "alias", "*"]
          .map((key) => asText(valueAt(namespace, key)));
        kinds.set(plain(names.join("")), KINDS[id] ?? "article");
      }
    }
  }
  return (title) => known(title) ?? "article";
}
