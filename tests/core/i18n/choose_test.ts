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

const GREETER = `
import { useView } from "topspin/island";
export default function Greeter({ config }) {
  const view = useView();
  return <button onClick={() => alert(view.t('Say "café"…'))}>{view.t(config.caption)}</button>;
}`;

const header = {
  logoText: "Shop",
  linkList: [{ text: "Help", url: "?layout=help" }],
  modules: [{ id: "lang", type: "i18n", param: { langList: ["EN", "de", "AR"] } }],
};
const table = {
  rowId: "t",
  type: "pong-table",
  resourceURL: "rows",
  moduleConfig: {
    dataURL: "",
    cols: [
      { id: "name", label: "Orders" },
      { id: "price", cellType: "number", digits: 2 },
      { id: "day", cellType: "date" },
    ],
  },
};
const form = {
  rowId: "f",
  type: "pong-form",
  moduleConfig: { formFields1: [{ id: "a", label: "Shop" }] },
};

describe("a page's language", () => {
  const portal = usePortal({
    "islands/greeter.tsx": GREETER,
    "layouts/main.json": layoutOf([
      { rowId: "a", title: "Orders", description: "Orders" },
      { rowId: "b", tabs: [{ tabId: "c", title: "Shop" }] },
    ], { title: "Orders", header, footer: {} }),
    "layouts/island.json": layoutOf([{ type: "greeter", moduleConfig: { caption: "Orders" } }]),
    "layouts/views.json": layoutOf([table, form]),
    "svc/rows.json": [{ id: 1, name: "Shop", price: 1234.5, day: "2020-08-02" }],
    "i18n/DE.json": {
      "Orders": "Auftr&auml;ge",
      "Shop": "Laden",
      "Help": "Hilfe &lt;b&gt;",
      'Say "café"…': "Sag Kaffee",
      "Skip to content": "Weiter",
    },
    "i18n/DE-AT.json": { Shop: "Greißlerei" },
    "i18n/AR.json": { Shop: "متجر" },
    "i18n/IT.json": '{ "Shop": [] }',
  });
  const langOf = async (path, headers?) =>
    (await portal.text(path, { headers })).match(/<html lang="(.*?)"/)[1];

  it("translates the layout's texts, and reads entities as letters", async () => {
    const html = await portal.text("/?lang=DE");
    assertStringIncludes(html, "<title>Aufträge</title>");
    assertMatch(html, /aria-description="Aufträge".*<h2[^>]*>Aufträge</);
    assertMatch(html, /class="header-logo"[^>]*>Laden<.*data-tab="c"[^>]*>Laden</);
    assertNotMatch(html, /<b>/);
  });

  it("has the built-in texts in German, unless the site has its own", async () => {
    assertMatch(await portal.text("/?lang=DE"), />Weiter<.*Erstellt mit Topspin/);
  });

  it("translates the labels of tables and forms but no data, and localises cells", async () => {
    const german = await portal.text("/?layout=views&lang=DE");
    assertMatch(german, />Aufträge<.*>Shop<.*>1\.234,50<.*>02\.08\.2020<.*>Laden</s);
    assertMatch(await portal.text("/?layout=views"), />1,234\.50<.*>Aug 2, 2020</s);
  });

  it("follows the browser's first wish that the site can meet", async () => {
    const wishes = {
      "fr,de;q=0.8,en;q=0.5": "de",
      "de;q=0.2,en-US": "en",
      "de-CH": "de",
      "de-AT": "de-at",
      "de;q=0": "en",
      "fr": "en",
      "*, ;;q=x, ../x": "en",
    };
    for (const [wish, lang] of Object.entries(wishes)) {
      assertEquals([wish, await langOf("/", { "accept-language": wish })], [wish, lang]);
    }
  });

  it("lays a region's file over its language's", async () => {
    assertMatch(await portal.text("/?lang=de-at"), /Aufträge.*Greißlerei.*Erstellt mit/);
  });

  it("keeps a choice for later pages, over the browser's wish", async () => {
    const [cookie] = (await portal.request("/?lang=EN")).headers.get("set-cookie").split(";");
    assertEquals(await langOf("/", { cookie, "accept-language": "de" }), "en");
    assertEquals(await langOf("/?lang=DE", { cookie }), "de");
  });

  it("ignores what is no language code, and tolerates a language without a file", async () => {
    for (const lang of ["en-abc", "../site", "", "x".repeat(99)]) {
      assertEquals(await langOf(`/?layout=views&lang=${lang}`), "en");
    }
    assertMatch(await portal.text("/?lang=FR"), /lang="fr".*<title>Orders/);
  });

  it("shows the page untranslated when the file is faulty, and says where", async () => {
    assertMatch(await portal.text("/?lang=IT"), />Shop<.*i18n\/IT\.json:1:.*wanted text/s);
  });

  it("offers each language under its own name, on the same page, without a script", async () => {
    const html = await portal.text("/?b=c&lang=DE");
    const links = linksIn(html);
    assertEquals([links.English, links.Deutsch], ["/?b=c&lang=EN", "/?b=c&lang=DE"]);
    assertMatch(html, /hreflang="de" aria-current="true"/);
    assertNotMatch(html, /<script/);
  });

  it("runs right to left only for such a script", async () => {
    assertStringIncludes(await portal.text("/?lang=AR"), '<html lang="ar" dir="rtl">');
    assertStringIncludes(await portal.text("/?lang=DE"), '<html lang="de">');
  });

  it("sends the browser only the texts that its scripts and props name", async () => {
    const { info, views: [island] } = bootIn(await portal.text("/?layout=island&lang=DE"));
    assertEquals(island.texts.Orders, "Aufträge");
    assertEquals(island.texts['Say "café"…'], "Sag Kaffee");
    assertEquals(info.texts["Try again"], "Erneut versuchen");
    const sent = { ...info.texts, ...island.texts };
    assertEquals(["Shop", "Skip to content", "Next page"].filter((text) => text in sent), []);
    assertNotMatch(await portal.text("/?layout=island"), /"texts"/);
  });
});

describe("a site written in German", () => {
  it("has the built-in texts in German without a file", async () => {
    await using portal = await startPortal({
      "site.json": { language: "de" },
      "layouts/main.json": layoutOf([]),
    });
    const html = await portal.text("/", { headers: { "accept-language": "en" } });
    assertMatch(html, /lang="de".*Zum Inhalt springen/);
  });
});
