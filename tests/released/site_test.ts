import { usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertMatch, assertStringIncludes, describe, it } from "../support/std.ts";
import { RELEASED_SITE } from "./site.ts";

/** Whether an element of the page fits a selector made of an id and classes. */
function has(html, selector) {
  return html.match(/<[a-z][^>]*>/g).some((tag) => {
    const marks = [
      `#${tag.match(/ id="([^"]*)"/)?.[1]}`,
      ...(tag.match(/ class="([^"]*)"/)?.[1] ?? "").split(" ").map((name) => `.${name}`),
    ];
    return selector.split(/(?=\.)/).every((part) => marks.includes(part));
  });
}

describe("a site written for the first release", () => {
  const portal = usePortal(RELEASED_SITE);
  async function call(method, path, values?) {
    const reply = await portal.request(`/svc/members${path}`, {
      method,
      body: values && JSON.stringify(values),
      headers: values && { "content-type": "application/json" },
    });
    return [reply.status, await reply.json()];
  }

  it("has the documented selectors", async () => {
    const html = await portal.text("/");
    const selectors = `#news #newsContent .tally
      #bookingContentPongFormFrm .pongFormFrm .pongFormInputCol .pongFormInput1 .pongFormInput2
      #bookingContentdayDiv.pongFormField #bookingContentday #bookingContentBtbook
      #bookingContentLnkterms .pongFormActions
      #tContentPongTable.pongTable #tContentPongTableDiv #tContentR0.tContentRow
      #tContentR1C0.tContentC0 #tContentR0name.cellname #tContentPongTableFrm.pongTableFrm
      #tContentSrchFrm #tContentnamefilter #tContentSrchBt #tContentPagin #tContentBtFirst
      #tContentBtPrev #tContentBtNext #tContentBtLast .pong-table-btn
      #tContentBtmail.pong-table-action #lContentPongList.pongList .pongListRow .pongListCellname`;
    assertEquals(selectors.split(/\s+/).filter((selector) => !has(html, selector)), []);
  });

  it("has the portal's routes", async () => {
    const found = `/ /index.html /?layout=derived /healthz /svc/layout/main/structure /svc/news/
      /css-custom/custom.css /i18n/DE.json /svc/members/pong-form /svc/members/pong-table`;
    const hidden = "/site.json /svc/members/collection.json /svc/members/seed.csv /?layout=members";
    for (const [paths, status] of [[found, 200], [hidden, 404]]) {
      for (const path of paths.split(/\s+/)) {
        assertEquals([path, (await portal.request(path)).status], [path, status]);
      }
    }
    const view = await portal.request("/_topspin/view", { method: "POST", body: '{"id":"news"}' });
    assertStringIncludes((await view.json()).html, "New tables");
  });

  it("has the REST API of its collection", async () => {
    const bo = { id: 2, name: "Bo", plan: "Free" };
    assertEquals(await call("GET", "/rows?plan=Free"), [200, [bo]]);
    assertEquals(await call("GET", "?_sort=name&_order=desc&_page=2&_limit=1"), [200, [bo]]);
    assertEquals(await call("GET", "/rows/2"), [200, bo]);
    assertEquals(await call("GET", "?id=2"), [200, bo]);
    const row = (name, plan) => ({ id: 4, name, plan });
    assertEquals(await call("POST", "", { name: "Di" }), [201, row("Di", "Free")]);
    assertEquals(await call("PATCH", "/rows/4", { plan: "Pro" }), [200, row("Di", "Pro")]);
    assertEquals(await call("POST", "/rows", { id: 4, name: "Do" }), [200, row("Do", "Pro")]);
    assertEquals(await call("PUT", "/rows/4", { name: "Du" }), [200, row("Du", "Free")]);
    assertEquals(await call("DELETE", "/drop?rowId=4"), [200, row("Du", "Free")]);
    assertEquals((await call("DELETE", "/rows/4"))[0], 404);
    assertEquals((await call("PATCH", "/pong-form", { name: "Dy" }))[0], 201);
    assertEquals((await call("POST", "", { name: "Bo" }))[0], 409);
    const [status, { errors }] = await call("POST", "", { name: "Ed", plan: "Gold" });
    assertEquals([status, Object.keys(errors)], [422, ["plan"]]);
  });

  it("derives a form and a table that can create, edit and delete", async () => {
    const html = await portal.text("/?layout=derived");
    assertMatch(html, /id="editorContentname".*id="editorContentBtsave".*Ada.*Edit.*Delete/s);
  });

  it("loads, renders, styles and posts to a module of its own", async () => {
    assertStringIncludes(
      await portal.text("/?who=me&lang=DE"),
      "tally|Pro|2|200|Ada|me|Verein||true",
    );
    const html = await (await portal.request("/")).text();
    assertMatch(html, /\.tally output ?\{/);
    assertMatch(html, /href="[^"]*tally\.page=2"/);
    const action = html.match(/action="([^"]*)"[^>]*><output/)[1].replaceAll("&amp;", "&");
    const posted = await portal.post(action, { name: "Flo" });
    assertEquals(posted.status, 303);
    const cookie = posted.headers.getSetCookie().map((line) => line.split(";")[0]).join("; ");
    assertStringIncludes(await portal.text("/", { headers: { cookie } }), "|3|200|Ada||Club|Flo|");
  });
});
