import {
  afterAll,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";
import { layoutOf, startPortal } from "../support/portal.ts";

const EVERYWHERE = `
import { opens } from "topspin/island";
import { defineModule, loose } from "topspin/module";
export default defineModule({
  schema: loose.object({ size: loose.number().default(1) }),
  definition: "everywhere",
  load: (view) => view.place + view.config.size,
  View: ({ data, params }) => <p>View {data} {params.get.mode}</p>,
  Header: ({ id, data, params }) => <p>Header {id} {data} {params.word}</p>,
  Footer: ({ data }) => <p>Footer {data}</p>,
  Button: ({ id, viewId, actionName, dialogId }) => <button id={id} {...opens(dialogId)}>{actionName} {viewId}</button>,
  Dialog: ({ data, resourceURL }) => <p>Dialog {data} {resourceURL}</p>,
});`;

const NOTEPAD = `
import { useView } from "topspin/island";
export default {
  load: (view) => ({ done: view.done, note: view.session.get("note") }),
  async submit(view, fields) {
    if (fields.has("ask") && !await view.confirm("Sure?", "Yes")) return { outcome: "show" };
    view.session.set("note", fields.get("note"));
    if (fields.has("hand")) view.setData("out", "<b onclick='x'>Handed</b>");
    else view.update("out", { note: fields.get("note") });
    return { outcome: "done" };
  },
  View: ({ data }) => <form method="post" action={useView().postURL}>{JSON.stringify(data)}</form>,
};`;

describe("a module's hooks on the server", () => {
  let portal;
  beforeAll(async () => {
    portal = await startPortal({
      "modules/everywhere/mod.tsx": EVERYWHERE,
      "modules/everywhere/everywhere.css": ".everywhere { color: teal }",
      "modules/notepad/mod.tsx": NOTEPAD,
      "svc/good/everywhere.json": { size: "4" },
      "svc/bad/everywhere.json": { size: "big" },
      "layouts/main.json": layoutOf([
        { rowId: "a", type: "everywhere", moduleConfig: { size: 2 } },
        {
          rowId: "b",
          type: "everywhere",
          resourceURL: "good",
          actions: [{ actionName: "Do it", type: "everywhere" }],
        },
      ], {
        header: {
          modules: [null, {
            id: "top",
            type: "everywhere",
            param: { word: "hi" },
            moduleConfig: { size: 3 },
          }],
        },
        footer: { modules: [{ type: "everywhere" }] },
      }),
      "layouts/bad.json": layoutOf([
        { type: "everywhere", resourceURL: "bad" },
        { type: "everywhere", moduleConfig: { size: [] } },
        { type: "everywhere", resourceURL: "none" },
      ]),
      "layouts/pad.json": layoutOf([{ rowId: "pad", type: "notepad" }, {
        rowId: "out",
        resourceURL: "echo",
      }]),
    }, { routes: (app) => app.get("/svc/echo", (c) => c.html(`Echo ${c.req.query("note")}`)) });
  });
  afterAll(() => portal[Symbol.asyncDispose]());

  it("puts one module in the header, views, a frame button, its dialog and the footer", async () => {
    const html = await portal.text("/?mode=easy");
    assertEquals([...html.matchAll(/<p>(.*?)<\/p>/g)].map(([, text]) => text), [
      "Header top header3 hi",
      "View view2 easy",
      "View view4 easy",
      "Dialog dialog4 /svc/good",
      "Footer footer1",
    ]);
    assertMatch(html, /<button id="bDoitBt" commandfor="bDoitDialog"[^>]*>Do it b<\/button>/);
  });

  it("includes a module's style sheet once, in the pages that use it", async () => {
    const pageAt = async (path) => (await portal.request(path)).text();
    assertEquals((await pageAt("/")).match(/\.everywhere\{color:teal/g).length, 1);
    assertNotMatch(await pageAt("/?layout=pad"), /everywhere/);
  });

  it("names a misspelt hook, in that module's frame", async () => {
    await using other = await startPortal({
      "layouts/main.json": layoutOf([{ type: "typo" }]),
      "modules/typo/mod.ts": "export default { loader: () => 1, View: () => null };",
    });
    assertMatch(await other.text(), /key &quot;loader&quot;.*Did you mean &quot;load&quot;/);
  });

  it("places a schema's complaints in the file that holds the configuration", async () => {
    const html = await portal.text("/?layout=bad");
    assertStringIncludes(
      html,
      "svc/bad/everywhere.json:2:3: error: size: Found &quot;big&quot;, wanted a number",
    );
    assertMatch(html, /layouts\/bad.json:\d+:\d+: error: layout.rows\[1\].moduleConfig.size/);
    assertStringIncludes(html, "Found no definition at /svc/none/everywhere");
  });

  it("answers a post with a redirect that keeps its update and its session", async () => {
    const response = await portal.post("/?layout=pad&_view=pad", { note: "ä&b" });
    assertEquals(response.status, 303);
    const cookie = response.headers.get("set-cookie").split(";")[0];
    const html = await portal.text(response.headers.get("location"), { headers: { cookie } });
    assertStringIncludes(html.replaceAll("&quot;", '"'), '{"done":true,"note":"ä&amp;b"}');
    assertStringIncludes(html, "Echo ä&b");
  });

  it("answers with the page itself when a post hands on data", async () => {
    const response = await portal.post("/?layout=pad&_view=pad", { note: "", hand: "" });
    assertEquals(response.status, 200);
    assertStringIncludes(await response.text(), "<b>Handed</b>");
  });

  it("asks before a post that wants a yes, without a script", async () => {
    const asked = await portal.post("/?layout=pad&_view=pad", { note: "x", ask: "1" });
    assertEquals(asked.headers.get("set-cookie"), null);
    assertMatch(
      await asked.text(),
      /<dialog[^>]* open>.*Sure\?.*name="note" value="x".*name="_confirmed"/,
    );
    assertEquals(
      (await portal.post("/?layout=pad&_view=pad", { note: "x", ask: "1", _confirmed: "yes" }))
        .status,
      303,
    );
  });
});
