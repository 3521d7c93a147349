import { isAbsolute } from "topspin/island";
import type { ServerView } from "topspin/module";
import { apiURL } from "./api.ts";
import type { Settings } from "./mod.tsx";

/** How links to articles start on a wiki with or without short URLs. */
const USUAL_ARTICLE_PATH = /^\/wiki\/|^(\/[^/?]+)*\/index\.php\//;
/** A picture's description page, in any language, is named after the file. */
const PICTURE_PAGE = /:.+\.(png|jpe?g|gif|svg|webp|tiff?)$/i;

/** Rewrites an article's addresses: other articles open in the view, all else at the wiki. */
export function portalURLs(
  view: ServerView,
  { wikiRef, wikiImg, noImgClick }: Settings,
): (url: string, attribute: "href" | "src") => string | undefined {
  return (url, attribute) => {
    if (url.startsWith("#")) return url;
    if (attribute === "src") {
      return view.resolveFrom(wikiImg && isAbsolute(wikiImg) ? wikiImg : apiURL(view), url);
    }
    const [address, fragment] = url.split("#");
    const title = articleAt(address, wikiRef);
    if (title && !PICTURE_PAGE.test(title)) {
      return view.link({ page: title }) + (fragment ? `#${fragment}` : "");
    }
    return title && noImgClick ? undefined : view.resolveFrom(apiURL(view), url);
  };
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
