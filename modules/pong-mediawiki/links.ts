import { isAbsolute } from "topspin/island";
import type { ServerView } from "topspin/module";
import { apiURL } from "./api.ts";
import type { KindOf } from "./namespaces.ts";
import type { Settings } from "./schema.ts";

/** How links to articles start on a wiki with or without short URLs. */
const USUAL_ARTICLE_PATH = /^\/wiki\/|^(\/[^/?]+)*\/index\.php\//;

/** Rewrites an article's addresses: other articles open in the view, all else at the wiki. */
export function portalURLs(
  view: ServerView,
  { wikiRef, wikiImg, noImgClick }: Settings,
  kindOf: KindOf,
): (url: string, attribute: "href" | "src") => string | undefined {
  return (url, attribute) => {
    if (url.startsWith("#")) return url;
    if (attribute === "src") {
      return view.resolveFrom(wikiImg && isAbsolute(wikiImg) ? wikiImg : apiURL(view), url);
    }
    const [address, fragment] = url.split("#");
    const title = articleAt(address, wikiRef);
    const kind = title && kindOf(title);
    if (kind === "article" || kind === "category") {
      return view.link({ page: title }) + (fragment ? `#${fragment}` : "");
    }
    return kind === "file" && noImgClick ? undefined : view.resolveFrom(apiURL(view), url);
  };
}

/** The titles that an article's markup links to. */
export function linkedTitles(html: string, { wikiRef }: Settings): string[] {
  return [...html.matchAll(/ href="([^"#]+)/g)]
    .flatMap(([, address]) => articleAt(address.replaceAll("&amp;", "&"), wikiRef) ?? []);
}

/** A page as the wiki itself shows it. */
export function atWiki(view: ServerView, title: string): string | undefined {
  return view.resolveFrom(apiURL(view), `index.php?${new URLSearchParams({ title })}`);
}

function articleAt(address: string, wikiRef: string | undefined): string | undefined {
  const [path, query] = address.split("?");
  if (query) {
    const { title, ...others } = Object.fromEntries(new URLSearchParams(query));
    const isPlainLink = !isAbsolute(path) && path.endsWith("index.php") &&
      !Object.keys(others).length;
    return isPlainLink ? title : undefined;
  }
  const start = wikiRef ?? (isAbsolute(path) ? undefined : path.match(USUAL_ARTICLE_PATH)?.[0]);
  if (!start || !path.startsWith(start)) return undefined;
  try {
    return decodeURIComponent(path.slice(start.length));
  } catch {
    return undefined;
  }
}
