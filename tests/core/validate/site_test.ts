import { Buffer } from "node:buffer";
import { errorsAmong } from "../../../core/config/problem.ts";
import { PROJECT } from "../../support/cli.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../../support/std.ts";
import { linesFor, problemsIn } from "../../support/validate.ts";

const MAIN = "layouts/main.json";
const form = (action) => ({ formFields1: [{ id: "email" }], actions: [{ id: "go", ...action }] });
const formView = { id: "editor", type: "pong-form", resourceURL: "people" };
const pageWith = (definition, rows = []) => ({
  [MAIN]: layoutOf([formView, { id: "result" }, ...rows]),
  "svc/people/pong-form.json": definition,
});

async function assertLines(files, patterns) {
  const lines = await linesFor(files);
  assertEquals(lines.length, patterns.length, lines.join("\n"));
  patterns.forEach((pattern, index) => assertMatch(lines[index], pattern));
}

describe("validate", () => {
  it("finds no error in the demo", async () => {
    assertEquals(errorsAmong(await problemsIn(PROJECT)), []);
  });

  it("reports every problem at once, also those behind another", async () => {
    const layout = `{ "layout": { "rows": [
      { "id": "a", "width": true, "type": "pong-tabel" },
      { "id": "a", "titel": "x" },
      7,
      { "type": "pong-form", "resourceURL": "peple" }
    ] } }`;
    const files = {
      "site.json": '{ "dialect": "jsno" }',
      [MAIN]: layout,
      "i18n/DE.json": '{ "Save": }',
      "svc/people/collection.json": '{ "access": "public", "fields": ["a"], "key": 1.5e }',
    };
    assertEquals(await linesFor(files, { positions: true }), [
      "i18n/DE.json:1:11: error: Found `}`, wanted a value",
      `${MAIN}:2:20: error: layout.rows[0].width: Found true, wanted text`,
      `${MAIN}:2:35: error: layout.rows[0].type: Found "pong-tabel", wanted a built-in type or a ` +
      'file in islands/. Did you mean "pong-table"?',
      `${MAIN}:3:7: warning: layout.rows[1]: Found the id "a" twice; this one becomes "a-2"`,
      `${MAIN}:3:20: warning: layout.rows[1].titel: Found the unknown key "titel". Did you mean "title"?`,
      `${MAIN}:4:7: error: layout.rows[2]: Found 7, wanted an object`,
      `${MAIN}:5:7: error: layout.rows[3]: Found no definition at /svc/peple/pong-form and no ` +
      '"moduleConfig". Did you mean "people"?',
      'site.json:1:3: error: dialect: Found "jsno", wanted one of "json", "pong-2". Did you mean "json"?',
      "svc/people/collection.json:1:47: error: Found `1.5e`, wanted a number such as 12 or 1.5",
    ]);
  });

  it("follows each resId and target to a view", async () => {
    const action = { update: ["reslt", { resId: "*" }], setResponse: [{ resId: "zzzzzz" }] };
    await assertLines(pageWith(form({ ...action, target: "modl" })), [
      /error: actions\[0\].update\[0\]: Found "reslt", .* page "main". Did you mean "result"\?$/,
      /error: actions\[0\].setResponse\[0\].resId: Found "zzzzzz", .*: "editor", "result"$/,
      /error: actions\[0\].target: Found "modl", .*Did you mean "modal"\?$/,
    ]);
  });

  it("takes this, PoNG's content ids, a link's window and a view behind a rule", async () => {
    const definition = form({ update: ["this", " resultContent", "staff"], target: "_blank" });
    definition.actions.push({ link: "Open", linkURL: "a.html", target: "preview" });
    await assertLines(pageWith(definition, [{ id: "staff", access: ["staff"] }]), []);
  });

  it("only warns of a view that another page with the same definition has", async () => {
    const files = {
      ...pageWith(form({ update: "result" })),
      "layouts/b.json": layoutOf([formView]),
    };
    await assertLines(files, [/warning: actions\[0\].update: Found "result", .* page "b"/]);
  });

  it("follows placeholders to a form's fields, a table's columns and a collection's", async () => {
    const cols = [{ id: "go", cellType: "button", URL: "a/${id}/${city}/${citty}" }];
    const files = pageWith(form({ actionURL: "a/${emial}/${email}/${get.x}/${session.y}" }), [
      { type: "pong-table", resourceURL: "places", moduleConfig: { cols } },
      { resourceURL: "/a/${lang}/${who}" },
    ]);
    files["svc/places/collection.json"] = { access: "public", fields: ["city"] };
    await assertLines(files, [
      /warning: .*moduleConfig.cols\[0\].URL: Found \$\{citty\}.*Did you mean "city"\?$/,
      /error: layout.rows\[3\].resourceURL: Found \$\{who\}, wanted \$\{get/,
      /error: actions\[0\].actionURL: Found \$\{emial\}.*Did you mean "email"\?$/,
    ]);
  });

  it("knows that collections and upstreams supply definitions", async () => {
    const view = (type, resourceURL) => ({ type, resourceURL });
    await assertLines({
      "site.json": { upstreams: { "/svc/crm": { url: "${env.UNSET}", access: "public" } } },
      "svc/notes/collection.json": { access: "public", fields: ["text"] },
      [MAIN]: layoutOf([
        view("pong-form", "notes"),
        view("pong-table", "svc/crm/people"),
        view("pong-list", "notes"),
      ]),
    }, [/error: layout.rows\[2\]: Found no definition at \/svc\/notes\/pong-list/]);
  });

  it("follows includes and links to layouts, and suggests an upstream", async () => {
    await assertLines({
      [MAIN]: layoutOf([{ resourceURL: "https://crm.example/a" }, { resourceURL: "nothing" }], {
        includeHeader: "abuot",
        footer: {
          linkList: [{ text: "a", url: "?layout=about" }, { text: "b", url: "./?layout=x" }],
        },
      }),
      "svc/layout/about/structure": layoutOf([]),
    }, [
      /warning: layout.rows\[0\].resourceURL: .*Add it to "upstreams"/,
      /warning: layout.rows\[1\].resourceURL: Found nothing at \/svc\/nothing$/,
      /error: layout.includeHeader: Found "abuot", .*Did you mean "about"\?$/,
      /warning: layout.footer.linkList\[1\].url: Found "x", wanted the name of a layout$/,
    ]);
  });

  it("suggests the type whose prefix was left off", async () => {
    await assertLines({ [MAIN]: layoutOf([{ type: "table" }, { type: "Form" }]) }, [
      /Found "table", .*Did you mean "pong-table"/,
      /Found "Form", .*Did you mean "pong-form"/,
    ]);
  });

  it("follows menu items, further resources and actions, and near misses of a field", async () => {
    const select = (id, resourceURL) => ({ id, type: "select", optionsResource: { resourceURL } });
    const menu = { type: "pong-navbar", param: { navigations: [{ layout: "mian", label: "A" }] } };
    const fields = [{ id: "emai" }, select("a", "peple"), select("b", "people/rows")];
    await assertLines({
      [MAIN]: layoutOf([formView, { resourceURL: "people/a" }], { header: { modules: [menu] } }),
      "svc/people/collection.json": { access: "public", fields: ["email", "a"] },
      "svc/people/pong-form.json": {
        formFields1: [...fields, select("c", "people"), select("d", "/api/own")],
        actions: [{ id: "go", actionURL: "svc/pople" }, { id: "ok", actionURL: "svc/people/rows" }],
      },
    }, [
      /warning: layout.rows\[1\].resourceURL: .* at \/people\/a. Did you mean "svc\/people\/a"/,
      /warning: .*navigations\[0\].layout: Found "mian", .*Did you mean "main"/,
      /warning: formFields1\[0\].id: Found "emai", .*Did you mean "email"/,
      /warning: formFields1\[1\].* at \/svc\/peple. Did you mean "people"/,
      /warning: formFields1\[2\].* at \/people\/rows. Did you mean "svc\/people\/rows"/,
      /warning: actions\[0\].actionURL: .* at \/svc\/pople. Did you mean "people"/,
    ]);
  });

  it("checks a definition that no layout uses, and warns of what keeps a site at home", async () => {
    await assertLines({
      "svc/a/pong-form": form({ method: "PSOT" }),
      "svc/b/collection.json": { fields: ["text"] },
    }, [
      /^layouts\/main.json: warning: .*no start page/,
      /^svc\/a\/pong-form: error: actions\[0\].method: .*Did you mean "POST"\?$/,
      /^svc\/b\/collection.json: warning: Found no "access"/,
    ]);
  });

  it("takes Windows-1252, and names another code page and a date that a form would drop", async () => {
    const withTitle = (...bytes) => {
      const [start, end] = ['{ "layout": { "rows": [], "title": "', '" } }'];
      return new Uint8Array([...Buffer.from(start), ...bytes, ...Buffer.from(end)]);
    };
    await assertLines({
      [MAIN]: withTitle(0x47, 0x72, 0xf6, 0xdf, 0x65),
      "layouts/russian.json": withTitle(0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2),
      "svc/a/pong-form.json": { formFields1: { id: "a", type: "date", defaultVal: "31.01.2024" } },
    }, [
      /^layouts\/russian.json: error: Found "Ïðèâåò", .*windows-1251.*Save it as UTF-8$/,
      /defaultVal: Found "31.01.2024", wanted a date such as "2024-01-31"$/,
    ]);
  });

  it("names a module that cannot be loaded, and an island with server code", async () => {
    const lines = await linesFor({
      [MAIN]: layoutOf([]),
      "islands/leaky.tsx": 'export default () => <p>{Deno.env.get("A")}</p>;',
      "islands/torn.tsx": "export default () =>\n  <p>{1 +}</p>;",
    }, { positions: true });
    assertEquals(lines.length, 2);
    assertMatch(lines[0], /^islands\/leaky.tsx:1:1: error: Found server code.*uses Deno.env$/);
    assertMatch(lines[1], /^islands\/torn.tsx:2:\d+: error: Cannot load the module "torn"/);
  });

  it("has pages say the same in development, and nothing in production", async () => {
    const files = pageWith(form({ update: "reslt" }));
    await using development = await startPortal(files);
    assertMatch(
      await development.text(),
      /svc\/people\/pong-form.json:\d+:\d+.*actions\[0\].update.*Did you mean &quot;result/,
    );
    await using production = await startPortal(files, { development: false });
    assertNotMatch(await production.text(), /pong-form\.json|Did you mean/);
  });
});
