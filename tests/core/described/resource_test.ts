import { press, wordsIn } from "../../support/forms_in_pages.ts";
import { pageText } from "../../support/page_text.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { linksIn, requestLines, usePortal } from "../../support/shared_portal.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";
import { linesFor } from "../../support/validate.ts";
import { SHOP, shopService } from "./sites.ts";

const BY_HAND = layoutOf(
  ["pong-form", "pong-table"].map((type) => ({ type, resourceURL: "orders" })),
);

describe("the pages of a described service", () => {
  const portal = usePortal({ ...SHOP, "layouts/hand.json": BY_HAND }, { routes: shopService });
  const writes = () =>
    portal.requests.filter(({ method }) => method !== "GET")
      .map(({ method, url, body }) => `${method} ${url} ${body}`.trim());

  it("use only keys that the views know", async () => {
    const pages = `main hand clients clients/record&id=B2 orders orders/new orders/record&id=1
      orders/operations/refund&id=1 notes&order=1 notes/new&order=1 notes/record&order=1&id=5
      clients/record&id=B2&tabs=editTab orders/record&id=1&tabs=editTab`;
    for (const page of pages.split(/\s+/)) {
      const reply = await portal.request(`/?layout=${page}`);
      assertEquals([page, reply.status], [page, 200]);
      assertNotMatch(await pageText(reply), /class="(problem|warnings|notice)"/);
    }
    assertEquals(await linesFor({ ...SHOP, "layouts/hand.json": BY_HAND }), []);
  });

  it("list a page at a time, with the titles of references", async () => {
    const links = linksIn(await portal.text("/?layout=orders"));
    assertEquals(links["Order 2"], "/?layout=orders/record&id=2");
    assertEquals(links.Alder, "/?layout=clients/record&id=A%2F1");
    assert(requestLines(portal).includes("GET /api/orders/?page=1&size=25"));
  });

  it("offer only the operations that exist", async () => {
    assertNotMatch(wordsIn(await portal.text("/?layout=clients")), /New|Delete|Import/);
    assertNotMatch(
      wordsIn(await portal.text("/?layout=clients/record&id=B2")).split("Orders")[0],
      /Delete|Password/,
    );
    for (const layout of ["clients/new", "orders/import", "orders/deleted"]) {
      assertEquals((await portal.request(`/?layout=${layout}`)).status, 404);
    }
  });

  it("narrow a related table by the service's own parameter", async () => {
    const words = wordsIn(await portal.text("/?layout=clients/record&id=A%2F1"));
    assertMatch(words, /Name Alder .*Order 1 Net/);
    assertNotMatch(words, /Order 2/);
    assert(requestLines(portal).some((line) => line.includes("client_code=A%2F1")));
  });

  it("send the whole record with a PUT, and no password that was left empty", async () => {
    await press(portal, await portal.text("/?layout=clients/record&id=B2&tabs=editTab"), "Save", {
      name: "Beech",
    });
    assertEquals(writes(), ['PUT /api/clients/B2/ {"code":"B2","name":"Beech"}']);
  });

  it("reach a nested resource through its parent, and not from the menu", async () => {
    assertEquals(linksIn(await portal.text("/")).Notes, undefined);
    const parent = linksIn(await portal.text("/?layout=orders/record&id=2"));
    assertEquals(parent["Of order 2"], "/?layout=notes/record&order=2&id=5");
    assertEquals(
      linksIn(await portal.text(parent["Of order 2"])).Order,
      "/?layout=orders/record&id=2",
    );
    const form = await portal.text("/?layout=notes/new&order=2");
    const reply = await press(portal, form, "Create", { text: "Soon" });
    assertEquals(writes(), ['POST /api/orders/2/notes/ {"text":"Soon"}']);
    assertEquals(reply.headers.get("location"), "/?layout=notes/record&order=2&id=6");
  });

  it("make buttons of further operations", async () => {
    const cancel = async (id) => {
      const page = await portal.text(`/?layout=orders/record&id=${id}`);
      return press(portal, await pageText(press(portal, page, "Cancel")), "Yes");
    };
    const links = linksIn(await portal.text("/?layout=orders/record&id=1"));
    assertEquals(links.Invoice, "/api/orders/1/invoice/");
    const refunded = press(portal, await portal.text(links.Refund), "Refund", { reason: "Torn" });
    assertStringIncludes(wordsIn(await pageText(refunded)), "R-55");
    assertEquals((await cancel(1)).status, 303);
    assertStringIncludes(wordsIn(await pageText(cancel(2))), "Already shipped");
    assertEquals(writes(), [
      'POST /api/orders/1/refund/ {"reason":"Torn"}',
      "POST /api/orders/1/cancel/",
      "POST /api/orders/2/cancel/",
    ]);
  });

  it("answer 404 for a record that the service lacks, and never serve the description", async () => {
    for (
      const path of [
        "/?layout=orders/record&id=9",
        "/svc/orders/resource.json",
        "/svc/orders/resource",
      ]
    ) {
      assertEquals((await portal.request(path)).status, 404);
    }
  });
});

describe("resource.json", () => {
  const linesOf = async (resource) =>
    (await linesFor({ "site.json": { pages: true }, "svc/orders/resource.json": resource }))
      .map((line) => line.replace("svc/orders/resource.json: ", ""));

  it("is told its mistakes", async () => {
    assertEquals(
      await linesOf({ fields: ["status"], list: { URL: "api/${shop}/", filters: { staus: "s" } } }),
      [
        "error: list: Found ${shop}, wanted the key or a parent field",
        'error: list.filters.staus: Found "staus", wanted a field. Did you mean "status"?',
      ],
    );
    assertEquals(await linesOf({ fields: [{ id: "of", to: "ordres" }], columns: ["off"] }), [
      'error: fields[0].to: Found "ordres", wanted a folder with a resource.json or a collection.json. Did you mean "orders"?',
      'warning: columns[0]: Found "off", wanted a field. Did you mean "of"?',
    ]);
  });

  it("stays a file of data in a site that describes nothing with it", async () => {
    await using portal = await startPortal({ "svc/mine/resource.json": { gold: 3 } });
    assertEquals(await (await portal.request("/svc/mine/resource.json")).json(), { gold: 3 });
  });
});
