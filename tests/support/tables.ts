import { eventually } from "./browser.ts";
import { layoutOf, startPortal } from "./portal.ts";
import { afterAll, assertEquals } from "./std.ts";

export const BATS = [
  { id: 1, name: "Loop", price: 30 },
  { id: 2, name: "Block", price: 100 },
  { id: 3, name: "Chop", price: 9 },
];

export const numbered = (count) =>
  Array.from({ length: count }, (_, index) => ({ id: index + 1, name: `Bat ${index + 1}` }));

/** Shows the last message that it got, on the server and in the browser. */
const PROBE = {
  "islands/probe.tsx": `
    import { useSignal } from "@preact/signals";
    import { useSetData, useUpdate, useView } from "topspin/island";
    export default function Probe({ data }) {
      const last = useSignal(data);
      const view = useView();
      if (globalThis.document) globalThis.probe = view;
      useUpdate((params) => { last.value = "update " + JSON.stringify(params) });
      useSetData((data) => { last.value = "data " + JSON.stringify(data) });
      return <output>{last}</output>;
    }`,
  "modules/probe/mod.ts": `
    export default { load: ({ inbox: { update, setData } }) =>
      update ? "update " + JSON.stringify(update.params)
        : setData ? "data " + JSON.stringify(setData.data) : "nothing" };`,
};

/**
 * Call it in a `describe` to get `tableOf(definition, options)`: a portal with the table `t` on
 * `svc/bats`, beside the view `probe`, which a browser test can send from as `globalThis.probe`.
 * Whatever is below `/svc/bats` or `/api` answers a GET with `rows` (a value, or a Hono handler) and
 * anything else by `write`. Starting a portal is slow, so each call sets up the same one anew.
 */
export function useTables({ development = true } = {}) {
  const portals = new Map();
  let answer;
  afterAll(() => Promise.all([...portals.values()].map((portal) => portal[Symbol.asyncDispose]())));

  return async function tableOf(
    definition,
    { rows = BATS, write = (c) => c.json({ ok: true }), dialect = "json", view, layout } = {},
  ) {
    answer = (c) =>
      c.req.method !== "GET" ? write(c) : typeof rows === "function" ? rows(c) : c.json(rows);
    const routes = (app) =>
      app.all("/svc/bats/*", (c) => answer(c)).all("/api/*", (c) => answer(c));
    if (!portals.has(dialect)) {
      portals.set(
        dialect,
        await startPortal({ ...PROBE, "site.json": { dialect } }, { routes, development }),
      );
    }
    const portal = portals.get(dialect);
    const moduleConfig = { dataURL: "rows", ...definition };
    portal.site.write(
      "layouts/main.json",
      layoutOf([
        { rowId: "t", type: "pong-table", resourceURL: "svc/bats", moduleConfig, ...view },
        { rowId: "probe", type: "probe" },
      ], layout),
    );
    portal.requests.length = 0;
    // Brackets are printed plainly.
    const lines = () =>
      portal.requests.map(({ method, url, body }) =>
        `${method} ${url} ${body}`.trim().replace(/%5[BD]/g, decodeURIComponent)
      );
    return { ...portal, lines, writes: () => lines().filter((line) => !line.startsWith("GET")) };
  };
}

/** The texts of one column in a page's HTML. */
export function columnIn(html, column = 0, view = "t") {
  const cells = new RegExp(`<td id="${view}ContentR\\d+C${column}"[^>]*>(.*?)</td>`, "gs");
  return [...html.matchAll(cells)].map(([, content]) => content.replace(/<[^>]*>/g, ""));
}

/** Waits until a column in the browser shows these texts. */
export function showsColumn(page, texts, column = 0, view = "t") {
  return eventually(async () =>
    assertEquals(await page.locator(`td.${view}ContentC${column}`).allTextContents(), texts)
  );
}

/** Waits until `read()` gives `expected`. */
export const becomes = (read, expected) =>
  eventually(async () => assertEquals(await read(), expected));

/** Posts the table's form as a browser without JavaScript does when the nth row button is pressed. */
export async function pressWithoutScript(portal, nth = 0, { path = "/", fields = {} } = {}) {
  const html = (await portal.text(path)).replaceAll("&amp;", "&");
  const [, name, value] = [...html.matchAll(/<button [^>]*name="(\d+)" value="([^"]*)"/g)][nth];
  const [, action] = html.match(/id="tContentPost" method="post" action="([^"]*)"/);
  return portal.post(action, { table: "t", [name]: value.replaceAll("&quot;", '"'), ...fields });
}
