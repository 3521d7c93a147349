import { layoutOf } from "../support/portal.ts";
import { linksIn, usePortal } from "../support/shared_portal.ts";
import {
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../support/std.ts";

const PHONE = "Mozilla/5.0 (Linux; Android 14) Chrome/130 Mobile Safari/537.36";
const TABLET = "Mozilla/5.0 (iPad; CPU OS 17_0 like Mac OS X) Mobile/15E148";
const PHP = "<?php $password = 'SECRET'; ?>";

const layouts = {
  "main": layoutOf([], {
    header: { logo: { text: "Shop", img: "img/logo.png", url: "index.html?layout=tabs" } },
    footer: { copyrightText: "Ours {{PONGVER}}" },
  }),
  "main-m": layoutOf([], { title: "Phone" }),
  "main-t": layoutOf([], { title: "Tablet" }),
  "a/included": layoutOf([], { includeHeader: "main", includeFooter: "main" }),
  "lost": layoutOf([{ title: "Still here" }], { includeHeader: "gone" }),
  "looks": layoutOf([], {
    theme: "dark",
    page_width: "75%",
    page_name: "My page",
    includeJS: ["js/mine.js"],
  }),
  "two": layoutOf([], { version: "2", header: { logoText: "x" }, footer: {} }),
  "tabs": layoutOf([{
    rowId: "box",
    tabs: [
      { tabId: "one", title: "One", resourceURL: "svc/info" },
      {
        tabId: "two",
        title: "Two",
        rows: [{ rowId: "in", type: "raw", resourceURL: "svc/a.html" }],
      },
    ],
  }]),
  "ids": layoutOf([{
    rowId: "row",
    cols: [{
      columnId: "pets",
      title: "Pets",
      decor: "decor",
      type: "pong-form",
      resourceURL: "svc/pets",
    }, { columnId: "all", type: "pong-table", resourceURL: "svc/pets" }],
  }], { layoutId: "mine" }),
  "odd": layoutOf([
    { rowId: "a", type: "pong-map", resourceURL: "svc/map", moduleConfig: { lat: 1 } },
    { rowId: "a", resourceURL: "svc/info", type_id: "5" },
  ], { includeCSS: ["x.css"], header: { modules: [null, { id: "s", type: "pong-session" }] } }),
};

describe("a PoNG html/ folder", () => {
  const portal = usePortal({
    ...Object.fromEntries(
      Object.entries(layouts).map(([name, layout]) => [`svc/layout/${name}/structure`, layout]),
    ),
    "index.html": "PoNG's own page",
    "nav": { navigations: [] },
    "img/logo.png": "picture",
    "js/mine.js": "// mine",
    "fonts/a.woff2": "font",
    "i18n/DE.json": {},
    "css-custom/custom.css": "a {}",
    "css-custom/custom-m.css": "a {}",
    "css-custom/dark.css": "a {}",
    "svc/info/html": "<p>Info</p>",
    "svc/a.html": "<p>Raw</p>",
    "svc/pets/pong-form": {
      fieldGroups: [{ columns: [{ formFields: [{ id: "nick" }] }] }],
      actions: [{ id: "save", actionName: "Save", actionURL: "svc/pets" }],
    },
    "svc/pets/pong-table": { dataURL: "rows", cols: [{ id: "nick", cellType: "text" }] },
    "svc/pets/rows": [{ nick: "Rex" }],
    "svc/pets/index.php": PHP,
    "svc/pets/handler": PHP,
    "svc/pets/page.html": `<p>${PHP}</p>`,
    "svc/pets/short": "<?= $SECRET ?>",
    "svc/layout.php": PHP,
    "svc/config.inc": PHP,
    "js/data.php": PHP,
    "server.js": "SECRET",
    "config.json": '"SECRET"',
    ".htaccess": "SECRET",
  }, { overrides: { dialect: "pong-2" } });
  const page = (query, agent?) =>
    portal.text(`/index.html?${query}`, { headers: agent && { "user-agent": agent } });
  const sheetsIn = (html) => [...html.matchAll(/css-custom\/([\w-]+)/g)].map(([, name]) => name);

  it("serves its resources, navigation, pictures, styles, fonts, scripts and languages", async () => {
    const paths = `/nav /img/logo.png /js/mine.js /fonts/a.woff2 /i18n/DE.json /svc/info/html
      /css-custom/custom.css /svc/layout/a/included/structure`.split(/\s+/);
    for (const path of paths) {
      const reply = await portal.request(path);
      await reply.text();
      assertEquals([path, reply.status], [path, 200]);
    }
  });

  it("never serves PHP source or other files, whatever they are called", async () => {
    const paths =
      `/svc/pets/index.php /svc/pets/ /svc/pets/handler /svc/pets/page.html /svc/pets/short
      /svc/pets/page /svc/layout.php /svc/config.inc /js/data.php /server.js /config.json /.htaccess`;
    for (const path of paths.split(/\s+/)) {
      assertEquals([path, (await portal.request(path)).status], [path, 404]);
    }
  });

  it("draws `logo` with its own link, in place of PoNG's index.html", async () => {
    const html = await page("");
    assertMatch(html, /href="\/index.html\?layout=tabs"><img src="\/img\/logo.png"[^>]*>Shop/);
    assertNotMatch(html, /PONGVER|own page/);
  });

  it("includes another layout's header and footer, but not its phone variant", async () => {
    assertMatch(await page("layout=a/included", PHONE), /<header.*Shop.*<footer.*Ours/);
  });

  it("shows a page whose include is missing, and warns", async () => {
    assertMatch(await page("layout=lost"), /Still here.*Cannot include the header/);
  });

  it("gives phones and tablets their variants, and the plain layout where there is none", async () => {
    const phone = await page("", PHONE);
    assertStringIncludes(phone, "<title>Phone");
    assertEquals(sheetsIn(phone), ["custom", "custom-m"]);
    assertStringIncludes(await page("", TABLET), "<title>Tablet");
    assertStringIncludes(await page("layout=tabs", TABLET), "<p>Info</p>");
  });

  it("loads the theme before custom.css, and applies page_width, page_name and includeJS", async () => {
    const html = await page("layout=looks");
    assertEquals(sheetsIn(html), ["dark", "custom"]);
    assertMatch(html, /id="maindiv" class="[^"]* dark pageMy-page" style="--page-width:75%/);
    assertMatch(html, /<script nonce="[\w-]+" src="\/js\/mine.js">.*<\/head>/s);
  });

  it("has the ids of each page structure", async () => {
    assertMatch(await page(""), /id="maindiv".*id="header".*id="header-cnt".*id="footer"/);
    const html = await page("layout=two");
    assertMatch(html, /id="headerdiv".*id="footerdiv"/);
    assertNotMatch(html, /maindiv/);
  });

  it("loads every tab, and shows the one that the URL names", async () => {
    const first = await page("layout=tabs");
    assertMatch(first, /id="oneTabDiv" class="tabDiv">.*Info.*id="twoTabDiv"[^>]* hidden.*<p>Raw/);
    assertEquals(linksIn(first).Two, "/?layout=tabs&box=two");
    assertMatch(await page("layout=tabs&box=two"), /id="oneTabDiv"[^>]* hidden.*"tabDiv">/);
    assertMatch(await page("layout=tabs&box=nothing"), /id="oneTabDiv" class="tabDiv">/);
  });

  it("keeps PoNG's ids for rows, columns, views, fields and tables", async () => {
    const html = await page("layout=ids");
    assertMatch(html, /id="row" class="rowdiv mine".*id="pets" class="coldiv withDecor mine"/);
    assertMatch(html, /id="petsContent" class="[^"]*decor-inner decor pong-form"/);
    const ids = `petsTitle petsContentPongFormFrm petsContentnickDiv petsContentnick
      petsContentBtsave allContentPongTable allContentR0 allContentR0C0`.split(/\s+/);
    assertEquals(ids.filter((id) => !html.includes(`id="${id}"`)), []);
  });

  it("shows a notice for a module that it lacks, and warns of odd keys and repeated ids", async () => {
    const reply = await portal.request("/?layout=odd");
    const html = (await reply.text()).replaceAll("&quot;", '"');
    assertEquals(reply.status, 200);
    assertMatch(html, /id="aContent".*?class="notice">PoNG's module pong-map is not.*<p>Info<\/p>/);
    for (const warning of ['key "type_id"', 'key "includeCSS"', 'the id "a" twice']) {
      assertStringIncludes(html, warning);
    }
    assertNotMatch(html, /class="problem"/);
  });
});
