import { WORKSHOP } from "../core/described/sites.ts";
import { wordsIn } from "../support/forms_in_pages.ts";
import { layoutOf } from "../support/portal.ts";
import { linksIn, usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertMatch, assertStringIncludes, describe, it } from "../support/std.ts";

const moduleConfig = {
  recordURL: "svc/customers/rows/${id}",
  fields: [{ id: "city" }, { id: "site", cellType: "url" }, { id: "photo", cellType: "image" }],
};

describe("a record view in a layout of one's own", () => {
  const portal = usePortal({
    ...WORKSHOP,
    "site.json": {},
    "layouts/main.json": layoutOf([{ type: "record", resourceURL: "customers" }]),
    "layouts/told.json": layoutOf([{ id: "card", type: "record", moduleConfig }]),
  });
  async function after(message) {
    const body = JSON.stringify({ id: "card", messages: [{ to: "card", ...message }] });
    const reply = await portal.request("/_topspin/view?layout=told", { method: "POST", body });
    return (await reply.json()).html;
  }

  it("shows the record of the page's id with its related tables, and without an id nothing", async () => {
    assertMatch(wordsIn(await portal.text("/?id=2")), /Name Bo .*Repairs .*Repair 8/);
    assertEquals(wordsIn(await portal.text("/")), " Test No record is chosen ");
  });

  it("links to no derived page in a site without them", async () => {
    const links = Object.values(linksIn(await portal.text("/?id=2")));
    assertEquals(links.filter((href) => href.includes("layout=repairs")), []);
  });

  it("follows an update and setData, and makes no link of a script", async () => {
    assertStringIncludes(await after({ kind: "update", params: { id: 1 } }), "Leeds");
    const data = { city: "<i>", site: "javascript:go()", photo: "javascript:go()" };
    const html = await after({ kind: "setData", data });
    assertStringIncludes(html, "&lt;i>");
    assertEquals(html.match(/href=|src=/g), null);
  });
});
