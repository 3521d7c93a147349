import { startPongSite } from "../pong/backend.ts";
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

describe("pong-sourcecode", () => {
  let site;
  beforeAll(async () => site = await startPongSite({ customCSS: false }));
  afterAll(() => site[Symbol.asyncDispose]());
  const view = { rowId: "v", type: "pong-sourcecode", resourceURL: "code" };
  const asked = () =>
    site.requests.slice(1).map(({ url }) => decodeURIComponent(url)).filter((url) =>
      url.startsWith("/code")
    );
  const after = async (message) => {
    const body = JSON.stringify({ id: "v", messages: [{ to: "v", ...message }] });
    return (await (await site.request("/_topspin/view", { method: "POST", body })).json()).html;
  };

  it("asks as PoNG does, and highlights on the server", async () => {
    site.serve({ rows: [{ ...view, resourceParam: { file: "a b" } }] }, {
      "/code/pong-sourcecode": { type: "javascript", options: { theme: "grey" } },
      "/code": 'const tag = "<img src=x>";',
    });
    const page = await site.text("/?layout=main");
    assertEquals(asked(), ["/code/pong-sourcecode?layout=main", "/code?file=a+b&get[layout]=main"]);
    assertMatch(page, /"hljs-keyword">const<.*&lt;img src=x/);
    assertNotMatch(page, /<script|<img|class="warnings"/);
  });

  it("shows markup as text in any language, and takes updates and data", async () => {
    site.serve({ rows: [{ ...view, moduleConfig: { type: "brainwave" } }] }, {
      "/code": "<b>Bold</b>",
    });
    assertStringIncludes(await after({ kind: "update", params: { id: 7 } }), "&lt;b>Bold");
    assertEquals(asked(), ["/code?id=7"]);
    assertStringIncludes(await after({ kind: "setData", data: "<i>Given" }), "<code>&lt;i>Given");
  });
});
