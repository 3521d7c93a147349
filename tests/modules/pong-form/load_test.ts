import { gzipSync } from "node:zlib";
import {
  assertEquals,
  assertLess,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";
import { formSite, formView, held, linesOf, markupOf } from "./site.ts";

const NAME = { id: "name", label: "Name" };
const hall = (more) => ({
  id: "hall",
  type: "select",
  optionsResource: { resourceURL: "/api/halls", ...more },
});
const page = async (portal, path?) => markupOf(await portal.text(path));

describe("a form in the first HTML", () => {
  it("comes from its resource's definition, under PoNG's names", async () => {
    const columns = [{ formFields: [{ id: "a.b", descr: "Hint" }] }, {
      fieldset: "Inner",
      formFields: [NAME],
    }];
    await using portal = await formSite(undefined, {
      replies: {
        "/svc/club/pong-form": {
          fieldGroups: [{ fieldset: "Outer", columns }],
          actions: [{ id: "go", actionName: "Go" }, { id: "ed", link: "Edit", linkUrl: "editor" }],
        },
      },
    });
    const html = await page(portal, "/?q=1");
    assertEquals(linesOf(portal), ["GET /svc/club/pong-form"]);
    const ids = ["PongFormDiv", "PongFormFrm", "abDiv", "ab", "name", "Btgo", "Lnked"];
    for (const id of ids) assertStringIncludes(html, `id="fContent${id}"`);
    assertMatch(html, /<fieldset class="[^"]*pongFormInputGrp0"><legend>Outer/);
    assertMatch(
      html,
      /<fieldset class="pongFormInputCol pongFormInputfContentGrp0Col1"><legend>Inner/,
    );
    assertMatch(html, /pongFormFieldG0C1"><p><label for="fContentname">Name<\/label><input/);
    assertMatch(html, /title="Hint"/);
  });

  it("has one column, or two", async () => {
    await using portal = await formSite({ formFields1: [NAME], formFields2: [{ id: "town" }] });
    assertMatch(await page(portal), /pongFormInput1".*"name".*pongFormInput2".*"town"/);
  });

  it("is filled by onInit, whose reply reaches its target readably", async () => {
    await using portal = await formSite({
      formFields1: [NAME, { id: "town", defaultVal: "Ulm" }],
      actions: [{ onInit: { preset: "club" }, actionURL: "/api/quote/", target: "out" }],
    }, { replies: { "/api/quote/": { name: "Ada", price: 12 } } });
    assertMatch(await page(portal), /value="Ada".*value="Ulm".*<dt>price<\/dt><dd>12</);
    assertEquals(linesOf(portal), ["GET /api/quote/?preset=club"]);
  });

  it("passes the page's query on with onInit GET, and finds the record in the reply", async () => {
    await using portal = await formSite(
      {
        dataDocSubPath: "found.player",
        formFields1: [{ ...NAME, map: "nick" }],
        actions: [{ onInit: "GET" }],
      },
      { replies: { "/svc/club": { found: { player: { nick: "Bo" } } } } },
    );
    assertStringIncludes(await page(portal, "/?layout=main&q=a%20b"), 'value="Bo"');
    assertEquals(linesOf(portal), ["GET /svc/club?layout=main&q=a+b"]);
  });

  it("stays usable when onInit fails", async () => {
    await using portal = await formSite({ formFields1: [NAME], actions: [{ onInit: "GET" }] }, {
      replies: { "/svc/club": (c) => c.json({ error: "Closed today" }, 503) },
    });
    assertMatch(await page(portal), /id="fContentname".*role="alert">Closed today/);
  });

  it("has its loaded options, those that depend on others included", async () => {
    const table = {
      id: "table",
      type: "select",
      optionsResource: { resourceURL: "club", loadOnChange: "hall" },
    };
    await using portal = await formSite({ formFields1: [table, hall()] }, {
      replies: { "/api/halls": [{ id: 4, name: "North" }], "/svc/club": ["T1"] },
    });
    assertMatch(await page(portal, "/?q=1"), /<option value="T1".*<option value="4"[^>]*>North/);
    assertEquals(linesOf(portal), ["GET /api/halls", "GET /svc/club?hall=4"]);
  });

  it("waits for no slow options, and marks only the field whose options fail", async () => {
    const slow = held([]);
    const other = { ...hall({ resourceURL: "/api/slow" }), id: "other" };
    await using portal = await formSite({ formFields1: [NAME, hall(), other] }, {
      viewSeconds: 4,
      replies: { "/api/halls": (c) => c.text("Down", 500), "/api/slow": slow.reply },
    });
    assertMatch(
      await page(portal),
      /id="fContentname".*Cannot load the choices: Down.*id="fContentother"/,
    );
    slow.release();
  });

  it("cascades with afterUpdate, stops at a cycle, and writes nothing", async () => {
    const cascade = (resId) => ({ afterUpdate: "*", update: [{ resId }] });
    const write = { afterUpdate: "*", actionURL: "/api/log" };
    await using portal = await formSite({
      formFields1: [NAME],
      actions: [{ onInit: {} }, cascade("b")],
    }, {
      views: [formView("b", [NAME], [write, cascade("f")])],
      replies: { "/svc/club": { name: "Ada" }, "/api/b": { name: "Bo" } },
    });
    assertStringIncludes(await page(portal), "round in a circle: b → f → b");
    assertEquals(linesOf(portal), [
      "GET /svc/club",
      "GET /api/b?name=Ada",
      "GET /svc/club?name=Bo",
    ]);
  });

  it("has a field's script file, its autocomplete and a link's window", async () => {
    await using portal = await formSite({
      formFields1: [{ ...NAME, autocomplete: "nickname" }, { type: "js", jsURL: "helps.js" }],
      actions: [{ id: "edit", link: "Edit", linkURL: "edit?mode=easy", target: "_self" }],
    });
    const html = await portal.text();
    assertMatch(html, /<input [^>]*autocomplete="nickname"/);
    assertMatch(html, /<script [^>]*src="\/helps.js"/);
    assertMatch(html, /<a id="fContentLnkedit" href="\/edit\?mode=easy" target="_self"/);
  });

  it("shows labels as text, and no script address", async () => {
    const link = { id: "l", type: "link", defaultVal: "javascript:alert(1)", linkText: "Go" };
    await using portal = await formSite({ formFields1: [{ id: "a", label: "<b>A</b>" }, link] });
    const html = await page(portal);
    assertStringIncludes(html, "&lt;b>A&lt;/b>");
    assertNotMatch(html, /javascript:/);
  });

  it("needs less than 8.5 kB of script beyond what any island needs", async () => {
    const scriptsOf = async (portal, path) =>
      [...(await portal.text(path)).matchAll(/modulepreload[^>]*href="([^"]+)"/g)].map(([, url]) =>
        url
      );
    await using portal = await formSite({ formFields1: [NAME], actions: [{ actionName: "Go" }] }, {
      files: {
        "layouts/bare.json": { layout: { rows: [{ rowId: "b", type: "bare" }] } },
        "islands/bare.tsx":
          'import { Text } from "topspin/island"; export default () => <Text text="a" />;',
      },
    });
    const shared = await scriptsOf(portal, "/?layout=bare");
    const own = (await scriptsOf(portal, "/")).filter((url) => !shared.includes(url));
    const texts = await Promise.all(own.map((url) => portal.text(url)));
    assertStringIncludes(texts.join(), "pongFormActions");
    assertLess(texts.reduce((sum, text) => sum + gzipSync(text).length, 0), 8500);
  });
});

describe("a form in the first HTML of the pong-2 dialect", () => {
  const dialect = "pong-2";

  it("passes the page's query to its options, and asks only its resource for onInit", async () => {
    await using portal = await formSite({
      formFields1: [hall()],
      actions: [{ onInit: { k: "v" }, actionURL: "/api/unused", target: "out" }],
    }, { dialect, replies: { "/api/halls": [], "/svc/club": { price: 1 } } });
    assertNotMatch(await page(portal, "/?q=a%20b"), /<dt>/);
    assertEquals(linesOf(portal), ["GET /svc/club?k=v", "GET /api/halls?q=a+b"]);
  });

  it("takes options and quoted lists from a record, and passes on what it was loaded with", async () => {
    const box = (value) => ({ id: value, type: "checkbox", name: "kit", value });
    await using portal = await formSite({
      formFields1: [{ id: "hall", type: "select" }, box("net"), box("it's")],
      actions: [{ onInit: { k: "v" } }, { afterUpdate: "*", update: ["b"] }],
    }, {
      dialect,
      views: [formView("b", [NAME])],
      replies: {
        "/svc/club": {
          hall: [{ option: "N" }, { option: "S", value: 2, selected: true }],
          kit: "['it\\'s']",
        },
      },
    });
    const html = await page(portal);
    assertMatch(html, /<option value="N">N<\/option><option value="2" selected>S/);
    assertEquals(html.match(/value="[^"]*" checked/g), [`value="it's" checked`]);
    assertEquals(linesOf(portal), ["GET /svc/club?k=v", "GET /api/b?k=v"]);
  });

  it("lets allow-listed HTML into labels", async () => {
    const label = '<b>A</b><img src="x" onerror="alert(1)">';
    await using portal = await formSite({ formFields1: [{ id: "a", label }] }, { dialect });
    assertStringIncludes(await page(portal), '<b>A</b><img src="x" />');
  });
});
