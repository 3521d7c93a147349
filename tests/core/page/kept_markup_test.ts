import { signedInAs, startWithAccounts } from "../../support/accounts.ts";
import { layoutOf } from "../../support/portal.ts";
import {
  afterAll,
  assert,
  assertEquals,
  assertMatch,
  beforeAll,
  describe,
  it,
} from "../../support/std.ts";

const SITE = {
  "layouts/main.json": layoutOf([
    { rowId: "notes", type: "pong-table", resourceURL: "notes" },
    {
      rowId: "form",
      type: "pong-form",
      moduleConfig: {
        formFields1: [{ id: "team", session: true }, { id: "from", defaultVal: "${get.from}" }],
      },
    },
    { rowId: "count", type: "counter" },
  ]),
  "islands/counter.tsx": "let count = 0;\nexport default () => <p>Rendered {++count}</p>;",
  "svc/notes/collection.json": {
    access: { read: "user", write: ["editor"] },
    fields: ["text", { id: "secret", access: ["editor"] }],
    seed: "seed.json",
  },
  "svc/notes/seed.json": [{ text: "Open", secret: "Hush" }],
};

describe("markup that is kept between requests", () => {
  let portal, editor, reader;
  beforeAll(async () => {
    portal = await startWithAccounts(SITE, { eve: ["editor"], rob: [] }, { development: false });
    [editor, reader] = [await signedInAs(portal, "eve"), await signedInAs(portal, "rob")];
  });
  afterAll(() => portal[Symbol.asyncDispose]());

  /** What the visitor sees, without the data for the scripts. */
  const markupFor = async (visitor, path = "/", headers = {}) =>
    (await (await visitor.request(portal, path, { headers })).text()).match(/<main.*<\/main>/s)[0];

  it("never reaches a visitor with other roles, language, session or address", async () => {
    const session = encodeURIComponent('{"team":"Falcons"}');
    const withCookie = (cookie) => ({ cookie: `${reader.cookie}; ${cookie}` });
    const visits = [
      ["Hush", () => markupFor(editor)],
      ["CSV exportieren", () => markupFor(reader, "/", withCookie("topspin-lang=DE"))],
      ["Falcons", () => markupFor(reader, "/", withCookie(`topspin-session=${session}`))],
      ["Bergen", () => markupFor(reader, "/?from=Bergen")],
      ["marker=1", () => markupFor(reader, "/?marker=1")],
      [undefined, () => markupFor(reader)],
    ];
    const signs = visits.flatMap(([sign]) => sign ?? []);
    // A view's markup is kept the second time, and so reused the third.
    for (let round = 0; round < 3; round++) {
      for (const [sign, visit] of visits) {
        const markup = await visit();
        assertEquals(signs.filter((other) => markup.includes(other)), sign ? [sign] : []);
      }
    }
  });

  it("gives way to a write at once", async () => {
    for (let round = 0; round < 3; round++) await markupFor(reader);
    assert((await editor.post(portal, "/svc/notes/rows/1", { text: "Changed" })).ok);
    assertMatch(await markupFor(reader), /Changed/);
  });

  it("is not kept for a site's own island", async () => {
    const counts = new Set();
    for (let round = 0; round < 4; round++) {
      counts.add((await markupFor(reader)).match(/Rendered \d+/)[0]);
    }
    assertEquals(counts.size, 4);
  });
});
