// Each rule, in each place where it can stand, for each kind of visitor, on every route.

import { signedIn, startProvider, Visitor } from "../support/login.ts";
import { layoutOf } from "../support/portal.ts";
import { startService } from "../support/service.ts";
import { afterAll, assertEquals, beforeAll, describe, it } from "../support/std.ts";

const EVERYONE = ["stranger", "member", "editor", "admin"];
const USERS = ["member", "editor", "admin"];
/** The admin account is an editor too. */
const RULES = [
  { access: "public", readers: EVERYONE, writers: EVERYONE },
  { access: "user", readers: USERS, writers: USERS },
  { access: ["auditor", "admin"], readers: ["admin"], writers: ["admin"] },
  { access: [], readers: [], writers: [] },
  {
    access: { read: "public", write: ["editor"] },
    readers: EVERYONE,
    writers: ["editor", "admin"],
  },
  { access: { read: "user", write: ["admin"] }, readers: USERS, writers: ["admin"] },
];
const CASES = ["layout", "view", "collection", "upstream"].flatMap((place) =>
  RULES.map((rule, index) => ({ ...rule, place, name: `${place}${index}` }))
);
const ROWS = [{ id: 1, text: "SECRET-ROW" }];

function filesOf({ place, name, access }) {
  const at = (here) => here === place ? { access } : {};
  const resourceURL = `svc/${name}`;
  const moduleConfig = {
    formFields1: [{ id: "text", label: "SECRET-LABEL" }],
    actions: [{ id: "save", actionName: "Save", actionURL: resourceURL }],
  };
  const button = { id: "mark", cellType: "button", method: "POST", URL: resourceURL };
  return {
    [`layouts/${name}.json`]: layoutOf([
      { rowId: "table", type: "pong-table", resourceURL, ...at("view") },
      { cols: [{ columnId: "form", type: "pong-form", resourceURL, moduleConfig }], ...at("view") },
    ], at("layout")),
    [`svc/${name}/pong-table.json`]: {
      dataURL: "rows",
      rowId: "text",
      export: true,
      cols: [{ id: "text", label: "SECRET-COLUMN" }, button],
    },
    ...place !== "upstream" && {
      [`svc/${name}/collection.json`]: { fields: ["text"], seed: "seed.json", ...at("collection") },
      [`svc/${name}/seed.json`]: ROWS,
    },
  };
}

describe("access", () => {
  const visitors = { stranger: new Visitor() };
  let provider, service, portal;

  beforeAll(async () => {
    provider = await startProvider();
    service = startService(() => Response.json(ROWS));
    const upstreams = CASES.filter(({ place }) => place === "upstream")
      .map(({ name, access }) => [`/svc/${name}`, { url: `${service.url}/${name}`, access }]);
    const settings = { "site.json": { upstreams: Object.fromEntries(upstreams) } };
    portal = await provider.portal(Object.assign(settings, ...CASES.map(filesOf)));
    for (const account of USERS) visitors[account] = await signedIn(portal, account);
  });
  afterAll(async () => {
    for (const server of [portal, service, provider]) await server[Symbol.asyncDispose]();
  });

  /** Who gets through, by route. Any refusal must be the one that fits the visitor. */
  async function admitted(routes) {
    const found = {};
    for (const [route, { path, init, shows, refusals = [] }] of Object.entries(routes)) {
      found[route] = [];
      for (const [who, visitor] of Object.entries(visitors)) {
        const reply = await visitor.request(portal, path, init);
        const location = reply.headers.get("location") ?? "";
        const isStream = reply.headers.get("content-type") === "text/event-stream";
        const text = isStream ? await reply.body.cancel() ?? "STREAM" : await reply.text();
        if (shows ? text.includes(shows) : reply.status < 400 && !location.includes("/auth/")) {
          found[route].push(who);
        } else if (!refusals.includes(reply.status)) {
          const status = location.startsWith("/auth/login") ? 401 : reply.status;
          assertEquals(status, who === "stranger" ? 401 : 403, `${route} for ${who}: ${status}`);
        }
      }
    }
    return found;
  }

  async function assertAdmits(routes, expected) {
    const wanted = Object.fromEntries(Object.keys(routes).map((route) => [route, expected]));
    assertEquals(await admitted(routes), wanted);
  }

  const send = (method, body?) => ({
    method,
    body: body && JSON.stringify(body),
    headers: { "content-type": "application/json" },
  });
  const form = (fields) => ({ method: "POST", body: new URLSearchParams(fields) });

  for (const { place, name, access, readers, writers } of CASES) {
    const [page, resource] = [`/?layout=${name}`, `/svc/${name}`];
    const isInLayout = place === "layout" || place === "view";
    // A page without the view, or with the refusal in the view's frame, is itself no refusal.
    const refusals = place === "layout" ? [] : [200, 404, 422];
    const fragment = (id) => ({
      path: `/_topspin/view${page.slice(1)}`,
      init: send("POST", { id, messages: [], relayed: [] }),
      refusals,
    });

    it(`${JSON.stringify(access)} on the ${place} holds for every read`, () =>
      assertAdmits({
        page: { path: page, shows: "SECRET-ROW", refusals },
        "page for a phone": {
          path: `/index.html?layout=${name}`,
          init: { headers: { "user-agent": "Mobile" } },
          shows: "SECRET-ROW",
          refusals,
        },
        fragment: { ...fragment("table"), shows: "SECRET-ROW" },
        definition: { path: `${resource}/pong-table`, shows: "SECRET-COLUMN" },
        "definition file": { path: `${resource}/pong-table.json`, shows: "SECRET-COLUMN" },
        "one page of rows": {
          path: `${resource}/rows`,
          init: { headers: { "topspin-page": "limit=1" } },
          shows: "SECRET-ROW",
        },
        "all rows, as an export asks": { path: `${resource}/rows`, shows: "SECRET-ROW" },
        record: { path: `${resource}?id=1`, shows: "SECRET-ROW" },
        head: { path: `${resource}/rows`, init: { method: "HEAD" } },
        ...place !== "upstream" && {
          "derived definition": { path: `${resource}/pong-form`, shows: "formFields1" },
          "live stream": { path: `${resource}/_live`, shows: "STREAM" },
        },
        ...isInLayout && {
          "view in the page": { path: page, shows: "SECRET", refusals },
          "view in a fragment": { ...fragment("form"), shows: "SECRET" },
          "served layout": { path: `/svc/layout/${name}/structure`, shows: "SECRET", refusals },
        },
      }, readers));

    it(`${JSON.stringify(access)} on the ${place} holds for every write`, async () => {
      const before = service.requests.length;
      const creations = {
        create: { path: resource, init: send("POST", { text: "new" }) },
        "form without JavaScript": {
          path: `${page}&_view=form`,
          init: form({ text: "new", _action: "save" }),
          refusals: refusals.slice(1),
        },
        "row button without JavaScript": {
          path: `${page}&_view=table`,
          init: form({ table: "table", 1: '{"text":"new"}' }),
          refusals: refusals.slice(1),
        },
      };
      await assertAdmits(creations, writers);
      const created = place === "upstream"
        ? service.requests.slice(before).filter(({ method }) => method === "POST")
        : readers.length && JSON.parse(await visitors.admin.text(portal, resource)).slice(1);
      assertEquals(created.length ?? 0, 3 * writers.length);

      const [row] = ROWS;
      await assertAdmits({
        "edited cell": { path: `${resource}/rows`, init: send("POST", row) },
        replace: { path: `${resource}/rows/1`, init: send("PUT", row) },
        change: { path: `${resource}/rows/1`, init: send("PATCH", row) },
      }, writers);
      for (const [index, who] of EVERYONE.entries()) {
        const path = `${resource}/rows/${writers.includes(who) ? index + 1 : 1}`;
        const { ok, status } = await visitors[who].request(portal, path, send("DELETE"));
        const refusal = who === "stranger" ? 401 : 403;
        assertEquals(ok || status, writers.includes(who) || refusal, `delete for ${who}`);
      }
    });
  }
});
