import { asText, Failure, valueAt, withQuery } from "topspin/island";
import type { ServerView } from "topspin/module";

export function apiURL({ resourceURL }: ServerView): string {
  return resourceURL.replace(/\/?(api\.php)?(?=\?|$)/, "/api.php");
}

/** Asks the parse API. It reports a missing page with status 200 and `{ error: { code, info } }`. */
export async function fetchArticle(
  view: ServerView,
  page: string,
): Promise<{ title: string; html: string }> {
  const query = new URLSearchParams({
    action: "parse",
    format: "json",
    formatversion: "2",
    prop: "text",
    redirects: "1",
    disableeditsection: "1",
    uselang: view.page.info.lang.toLowerCase(),
    page,
  });
  // Lets a browser read the reply from another origin, as an anonymous user.
  if (!view.reaches(view.resourceURL)) query.set("origin", "*");
  const body = await view.fetch(withQuery(apiURL(view), query.toString())).then(
    (reply) => reply.json(),
    (error) =>
      error instanceof Failure && valueAt(error.data, "error.info")
        ? error.data
        : Promise.reject(error),
  );
  if (valueAt(body, "error.code") === "missingtitle") {
    throw new Failure(view.t('The wiki has no article "{page}"', { page }));
  }
  // Wikis that do not know formatversion wrap the text in an object.
  const html = valueAt(body, "parse.text.*") ?? valueAt(body, "parse.text");
  if (typeof html === "string") {
    return { title: asText(valueAt(body, "parse.title")) || page, html };
  }
  throw new Failure(asText(valueAt(body, "error.info")) || view.t("The wiki sent no article"));
}
