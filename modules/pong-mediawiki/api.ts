import { asText, Failure, valueAt, withQuery } from "topspin/island";
import type { ServerView } from "topspin/module";

/** Wikimedia asks each program to name itself, and not to pass for a browser. */
const USER_AGENT = "Topspin (pong-mediawiki)";

export function apiURL({ resourceURL }: ServerView): string {
  return resourceURL.replace(/\/?(api\.php)?(?=\?|$)/, "/api.php");
}

/** The API's reply. It reports a mistake with status 200 and `{ error: { code, info } }`. */
export async function askWiki(view: ServerView, params: Record<string, string>): Promise<unknown> {
  const query = new URLSearchParams({ ...params, format: "json", formatversion: "2" });
  const isServers = view.reaches(view.resourceURL);
  // Lets a browser read the reply from another origin, as an anonymous user.
  if (!isServers) query.set("origin", "*");
  const url = withQuery(apiURL(view), query.toString());
  try {
    return (await view.fetch(isServers ? { url, headers: { "user-agent": USER_AGENT } } : url))
      .json();
  } catch (error) {
    if (error instanceof Failure && valueAt(error.data, "error.info")) return error.data;
    throw error;
  }
}

/** `undefined` if the wiki has no text under that title. */
export async function fetchArticle(
  view: ServerView,
  page: string,
): Promise<{ title: string; html: string } | undefined> {
  const body = await askWiki(view, {
    action: "parse",
    prop: "text",
    redirects: "1",
    disableeditsection: "1",
    uselang: view.page.info.lang.toLowerCase(),
    page,
  });
  if (/^(missingtitle|pagecannotexist)$/.test(asText(valueAt(body, "error.code")))) {
    return undefined;
  }
  // Wikis that do not know formatversion wrap the text in an object.
  const html = valueAt(body, "parse.text.*") ?? valueAt(body, "parse.text");
  if (typeof html === "string") {
    return { title: asText(valueAt(body, "parse.title")) || page, html };
  }
  throw new Failure(asText(valueAt(body, "error.info")) || view.t("The wiki sent no article"));
}

export interface Members {
  titles: string[];
  /** Whether the category has more than one request gives. */
  hasMore: boolean;
}

export async function fetchMembers(view: ServerView, category: string): Promise<Members> {
  const params = { action: "query", list: "categorymembers", cmtitle: category, cmlimit: "500" };
  const body = await askWiki(view, params);
  return {
    titles: itemsAt(body, "query.categorymembers").map((page) => asText(valueAt(page, "title"))),
    hasMore: valueAt(body, "continue") !== undefined,
  };
}

/** The API gives some lists as objects, by id. */
export function itemsAt(body: unknown, path: string): unknown[] {
  return Object.values(valueAt(body, path) ?? {});
}
