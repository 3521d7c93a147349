import { eventually } from "../../support/browser.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { assertEquals } from "../../support/std.ts";

/**
 * A page with the form `f` on the resource `svc/club`, an empty view `out`, and further `views`.
 * `replies` answers by "METHOD /path" or "/path", with JSON or a Hono handler; the rest says "{}".
 */
export function formSite(
  definition,
  { replies = {}, views = [], files, dialect, viewSeconds } = {},
) {
  const answer = (c) => {
    const { method, path } = c.req;
    const reply = replies[`${method} ${path}`] ?? replies[path] ?? {};
    return typeof reply === "function" ? reply(c) : c.json(reply);
  };
  return startPortal({
    "site.json": { dialect },
    "layouts/main.json": layoutOf([
      { rowId: "f", type: "pong-form", resourceURL: "svc/club", moduleConfig: definition },
      { rowId: "out", type: "out" },
      ...views,
    ]),
    "modules/out/mod.ts": "export default { View: () => null };",
    ...files,
  }, { viewSeconds, routes: (app) => app.all("/svc/club/*", answer).all("/api/*", answer) });
}

/** A second form, `id`, on the resource `/api/<id>`. */
export const formView = (id, formFields1, actions = []) => (
  {
    rowId: id,
    type: "pong-form",
    resourceURL: `/api/${id}`,
    moduleConfig: { formFields1, actions },
  }
);

/** What has reached the backend, as "METHOD url body" lines. */
export const linesOf = ({ requests }) =>
  requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim());

export const assertSent = (portal, lines) => eventually(() => assertEquals(linesOf(portal), lines));

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
export const control = (page, id, view = "f") => page.locator(`[id="${view}Content${id}"]`);

export const assertValue = (locator, expected) =>
  eventually(async () => assertEquals(await locator.inputValue(), expected));
export const assertText = (locator, expected) =>
  eventually(async () => assertEquals((await locator.innerText()).trim(), expected));

/** A reply that waits until the test calls `release`. */
export function held(json, status = 200) {
  const { promise, resolve } = Promise.withResolvers();
  return { release: resolve, reply: (c) => promise.then(() => c.json(json, status)) };
}

/** A page without the data that it carries for its islands. */
export const markupOf = (html) => html.replace(/<script type="application\/json".*/s, "");
