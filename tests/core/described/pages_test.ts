import { press, wordsIn } from "../../support/forms_in_pages.ts";
import { pageText } from "../../support/page_text.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { bootIn, linksIn, usePortal } from "../../support/shared_portal.ts";
import {
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";
import { linesFor } from "../../support/validate.ts";
import { WORKSHOP } from "./sites.ts";

const DERIVED = {
  "layouts/main.json": "layout/main/structure",
  "layouts/_menu.json": "layout/_menu/structure",
  "layouts/repairs.json": "layout/repairs/structure",
  "layouts/repairs/record.json": "layout/repairs/record/structure",
  "layouts/repairs/new.json": "layout/repairs/new/structure",
  ...Object.fromEntries(
    ["views/list", "views/new", "views/edit", "views/record", "views/history", "views/by-customer"]
      .map((name) => [`svc/repairs/${name}.json`, `repairs/${name}`]),
  ),
};

describe("the pages of collections", () => {
  const portal = usePortal(WORKSHOP);
  const follow = async (reply) => portal.text((await reply).headers.get("location"));

  it("start with a menu, and a card for each resource", async () => {
    const html = await portal.text("/");
    assertMatch(wordsIn(html), /^ Workshop Customers 3 records Repairs 2 records $/);
    assertEquals(linksIn(html).Repairs, "/?layout=repairs");
  });

  it("list records by their titles, with references as links", async () => {
    const links = linksIn(await portal.text("/?layout=repairs"));
    assertEquals(
      [links["Repair 7"], links["Ada &lt;b>"] ?? links["Ada &lt;b"], links["New repair"]],
      ["/?layout=repairs/record&id=7", "/?layout=customers/record&id=1", "/?layout=repairs/new"],
    );
  });

  it("show a record under its title, with only its own related rows and their total", async () => {
    const html = await portal.text("/?layout=repairs/record&id=7");
    assertStringIncludes(html, "<title>Repair 7</title>");
    assertEquals(html.match(/<h1/g).length, 1);
    assertMatch(
      wordsIn(html),
      /Customer Ada <b> Status Open Total €10.30 Steps .*€10.10.*€0.20.*€10.30/,
    );
    assertNotMatch(wordsIn(await portal.text("/?layout=customers/record&id=2")), /Repair 7/);
  });

  it("load the script of a tab only if it is the open one", async () => {
    const awake = async (query) =>
      bootIn(await portal.text(`/?layout=repairs/record&id=7${query}`)).views
        .filter(({ island, asleep }) => island && !asleep).map(({ id }) => id);
    assertEquals([await awake(""), await awake("&tabs=editTab")], [["steps-repair"], ["edit"]]);
  });

  it("name a record that has no title by its kind and number", async () => {
    await using plain = await startPortal({
      "site.json": { pages: true },
      "svc/orders/collection.json": { fields: [{ id: "amount", type: "integer" }] },
    });
    await plain.post("/svc/orders", { amount: 3 });
    assertStringIncludes(await plain.text("/?layout=orders/record&id=1"), "<h1>Order #1</h1>");
  });

  it("answer 404 for a key that is missing or unknown, and keep the menu", async () => {
    for (const query of ["", "&id=", "&id=99", "&id=x", "&id=..", "&id=%20", "&id=7/_history"]) {
      const reply = await portal.request(`/?layout=repairs/record${query}`);
      const html = await pageText(reply);
      assertEquals([query, reply.status], [query, 404]);
      assertMatch(html, /side-items.*There is no such record/s);
      assertNotMatch(html, /<form/);
    }
    for (const layout of ["repairs/other", "repairs/record/7", "nothing/new"]) {
      assertEquals((await portal.request(`/?layout=${layout}`)).status, 404);
    }
  });

  it("are the same when what was derived is copied into files, which pass validate", async () => {
    const copies = {};
    for (const [file, path] of Object.entries(DERIVED)) {
      copies[file] = await portal.text(`/svc/${path}`);
    }
    assertEquals(await linesFor({ ...WORKSHOP, ...copies }), []);
    copies["svc/repairs/views/new.json"] = copies["svc/repairs/views/new.json"].replace(
      '"Create"',
      '"Book"',
    );
    await using copied = await startPortal({ ...WORKSHOP, ...copies });
    for (const path of ["/", "/?layout=repairs", "/?layout=customers/record&id=1"]) {
      const words = async (site) =>
        wordsIn(await site.text(path)).split("Imported")[0].split("Created")[0];
      assertEquals(await words(copied), await words(portal));
    }
    assertStringIncludes(wordsIn(await copied.text("/?layout=repairs/new")), "Book");
  });

  it("refuse to delete a record that others refer to, and say why", async () => {
    const reply = await press(
      portal,
      await portal.text("/?layout=customers/record&id=1"),
      "Delete",
    );
    assertEquals(reply.status, 422);
    assertMatch(await pageText(reply), /role="alert">[^<]*Repair/);
  });

  it("ask before a delete, say what goes with it, and undo it", async () => {
    const count = async () => (await (await portal.request("/svc/steps/rows")).json()).length;
    const asked = await pageText(
      press(portal, await portal.text("/?layout=repairs/record&id=7"), "Delete"),
    );
    assertMatch(asked, /Delete “Repair 7”\?.*Steps/);
    assertEquals(await count(), 3);
    const list = await follow(press(portal, asked, "Delete"));
    assertStringIncludes(wordsIn(list), "Deleted “Repair 7”");
    assertEquals(await count(), 1);
    assertStringIncludes(await follow(press(portal, list, "Undo")), "Repair 7");
    assertEquals(await count(), 3);
  });

  it("restore a deleted record later, or erase it", async () => {
    const status = async () => (await portal.request("/svc/customers/rows/3")).status;
    const deleted = async () => {
      await portal.request("/svc/customers/rows/3", { method: "DELETE" });
      return portal.text("/?layout=customers/deleted");
    };
    await press(portal, await deleted(), "Restore");
    assertEquals(await status(), 200);
    const asked = await pageText(press(portal, await deleted(), "Erase"));
    assertStringIncludes(await follow(press(portal, asked, "Erase")), "Nothing has been deleted");
    assertEquals(await status(), 404);
  });

  it("show a record's history, and restore an earlier state", async () => {
    await portal.post("/svc/customers/rows", { id: 2, city: "Hull" });
    const html = await portal.text("/?layout=customers/record&id=2&tabs=historyTab");
    assertStringIncludes(wordsIn(html), "City York → Hull");
    await press(portal, await pageText(press(portal, html, "Restore")), "Restore");
    assertEquals((await (await portal.request("/svc/customers/rows/2")).json()).city, "York");
  });

  it("preset a new record from the query, and open it once it is saved", async () => {
    const html = await portal.text("/?layout=customers/new&city=Bath");
    assertMatch(
      wordsIn(await follow(press(portal, html, "Create", { name: "Di" }))),
      /Name Di City Bath/,
    );
  });
});

describe("the side menu", () => {
  const navbar = {
    type: "pong-navbar",
    moduleConfig: { navigations: [{ label: "Ours", layout: "repairs" }] },
  };

  it("joins a page of the site's own that has no menu", async () => {
    await using portal = await startPortal({
      ...WORKSHOP,
      "site.json": { pages: true, basePath: "/desk" },
      "layouts/main.json": layoutOf([], { header: { logoText: "Our shop" } }),
    });
    for (const path of ["/desk/", "/desk/?layout=repairs"]) {
      const links = linksIn(await portal.text(path));
      assertEquals([links["Our shop"], links.Customers], ["/desk/", "/desk/?layout=customers"]);
    }
  });

  it("gives way to a menu of the site's own", async () => {
    await using portal = await startPortal({
      ...WORKSHOP,
      "layouts/main.json": layoutOf([], { header: { modules: [navbar] } }),
    });
    const html = await portal.text("/?layout=customers");
    assertEquals([html.includes("side-items"), linksIn(html).Ours], [false, "/?layout=repairs"]);
  });
});
