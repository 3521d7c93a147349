import { signedInAs, startWithAccounts } from "../../support/accounts.ts";
import { wordsIn } from "../../support/forms_in_pages.ts";
import { layoutOf } from "../../support/portal.ts";
import { linksIn } from "../../support/shared_portal.ts";
import {
  afterAll,
  assertEquals,
  assertMatch,
  assertNotMatch,
  beforeAll,
  describe,
  it,
} from "../../support/std.ts";

const items = [{ label: "Board", layout: "board" }];
const FILES = {
  "site.json": {
    pages: true,
    upstreams: { "/api": { url: "http://127.0.0.1:9", access: ["boss"] } },
  },
  "layouts/board.json": layoutOf([], { access: ["boss"] }),
  "layouts/_menu.json": layoutOf([], {
    header: { modules: [{ type: "side-menu", moduleConfig: { items, itemsURL: "svc/_menu" } }] },
  }),
  "svc/parts/collection.json": {
    access: { read: "user", write: ["boss"] },
    history: { purge: ["owner"] },
    seed: "seed.json",
    fields: [
      "name",
      { id: "margin", type: "decimal", access: ["boss"] },
      { id: "double", formula: "margin * 2" },
    ],
  },
  "svc/parts/seed.json": [{ name: "Bolt", margin: 12.34 }],
  "svc/wages/collection.json": { access: ["boss"], fields: [{ id: "part", to: "parts" }] },
  "svc/banks/resource.json": { fields: ["name"], list: "api/banks" },
};

describe("derived pages offer a visitor", () => {
  let portal, reader, boss;
  beforeAll(async () => {
    portal = await startWithAccounts(FILES, { reader: [], boss: ["boss"] });
    [reader, boss] = [await signedInAs(portal, "reader"), await signedInAs(portal, "boss")];
  });
  afterAll(() => portal[Symbol.asyncDispose]());

  it("a menu of only what they may open, and their account", async () => {
    const menuOf = async (visitor) =>
      Object.keys(linksIn((await visitor.text(portal)).match(/<header.*<\/header>/s)[0]));
    assertEquals(await menuOf(reader), ["Parts", "Change password"]);
    assertEquals(await menuOf(boss), ["Board", "Banks", "Parts", "Wages", "Change password"]);
  });

  it("no write, field or related table that is not theirs", async () => {
    const theirs = /New part|Import\b|Delete|Edit|Save|Margin|Double|12\.34|24\.68|Wages/gi;
    const offered = async (visitor) => {
      const pages = ["parts", "parts/record&id=1", "parts/record&id=1&tabs=editTab"].map((page) =>
        visitor.text(portal, `/?layout=${page}`)
      );
      const words = (await Promise.all(pages)).map(wordsIn).join();
      assertMatch(words, /Bolt.*,.*Bolt/);
      return new Set(words.match(theirs)?.map((word) => word.toLowerCase()));
    };
    assertEquals(await offered(reader), new Set());
    assertEquals((await offered(boss)).size, 10);
    for (const name of ["pong-form", "pong-table", "views/record", "views/history", "views/list"]) {
      assertNotMatch(
        await reader.text(portal, `/svc/parts/${name}`),
        /margin|double|wages|PATCH|DELETE/,
      );
    }
  });

  it("nothing by its address that the menu leaves out", async () => {
    const paths =
      `?layout=wages ?layout=banks ?layout=parts/new ?layout=parts/import ?layout=parts/deleted
      svc/wages/views/list
      svc/banks/pong-table svc/parts/views/edit svc/layout/wages/record/structure`;
    for (const path of paths.split(/\s+/)) {
      assertEquals([path, (await reader.request(portal, `/${path}`)).status], [path, 403]);
    }
  });

  it("no way to erase for good that is another role's", async () => {
    await boss.post(portal, "/svc/parts", { name: "Nut" });
    await boss.request(portal, "/svc/parts/rows/2", { method: "DELETE" });
    assertMatch(wordsIn(await boss.text(portal, "/?layout=parts/deleted")), /Nut .* Restore $/);
  });

  it("the sign-in page, if nothing is open to strangers", async () => {
    for (const path of ["/", "/?layout=parts/record&id=1"]) {
      assertMatch((await portal.request(path)).headers.get("location"), /^\/auth\/login\?return=/);
    }
  });
});
