import { startPortal } from "./portal.ts";
import { afterAll, beforeAll, beforeEach } from "./std.ts";

/** Call it in a `describe` for one `startPortal` that all its tests use, each with no `requests`. */
export function usePortal(files, options?) {
  const portal = {};
  beforeAll(async () => Object.assign(portal, await startPortal(files, options)));
  beforeEach(() => void (portal.requests.length = 0));
  afterAll(() => portal[Symbol.asyncDispose]?.());
  return portal;
}

/** The requests that reached the backend, as "GET /path?query". */
export const requestLines = ({ requests }) => requests.map(({ method, url }) => `${method} ${url}`);

/** What a page tells the browser's side. */
export const bootIn = (html) => JSON.parse(html.match(/data-topspin[^>]*>(.*?)<\/script>/s)[1]);

/** The links in markup, as `{ text: href }`. */
export const linksIn = (html) =>
  Object.fromEntries(
    [...html.matchAll(/<a [^>]*?href="([^"]*)"[^>]*>(.*?)<\/a>/gs)].map((
      [, href, text],
    ) => [text.replace(/<[^>]*>/g, " ").replace(/ +/g, " ").trim(), href.replaceAll("&amp;", "&")]),
  );
