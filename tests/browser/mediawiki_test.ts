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
import { useBrowser } from "../support/browser.ts";
import { layoutOf, startPortal } from "../support/portal.ts";

const ARTICLES = {
  Spin: `<p onclick="x()">See <a href="/mw/index.php/Topspin_%26_loop#Use">loops</a>,
    <a href="/mw/index.php/File:Ball.png"><img src="/mw/images/ball.png" alt="Ball"></a>
    <a href="/mw/index.php?title=Lob&action=edit">lob</a> <a href="#Notes">notes</a></p><script>x()</script>`,
  "Topspin_&_loop": "<p>Brush the ball.</p>",
  Effet: "<p>Drall</p>",
};

describe("pong-mediawiki", () => {
  const open = useBrowser();
  const calls = [];
  let wiki, origin;

  beforeAll(() => {
    wiki = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, (request) => {
      const { pathname, searchParams } = new URL(request.url);
      if (pathname !== "/mw/api.php") return new Response(null, { status: 404 });
      calls.push(Object.fromEntries(searchParams));
      const page = searchParams.get("page");
      // One article comes in the shape of a wiki that ignores formatversion.
      const text = page === "Effet" ? { "*": ARTICLES[page] } : ARTICLES[page];
      const body = text
        ? { parse: { title: page.replaceAll("_", " "), text } }
        : { error: { code: "missingtitle", info: "Gone" } };
      return Response.json(body, {
        headers: searchParams.get("origin") === "*" ? { "access-control-allow-origin": "*" } : {},
      });
    });
    origin = `http://127.0.0.1:${wiki.addr.port}`;
  });
  afterAll(() => wiki.shutdown());

  const layouts = () => {
    const view = {
      rowId: "wiki",
      type: "pong-mediawiki",
      resourceURL: `${origin}/mw/`,
      title: "About ${page}",
    };
    return {
      "layouts/main.json": layoutOf([{
        ...view,
        resourceParam: { page: "Spin", wikiRef: "/mw/index.php/", wikiImg: "/mw/images/" },
      }]),
      "layouts/plain.json": layoutOf([{
        ...view,
        moduleConfig: { page: { EN: "Spin", DE: "Effet" }, noImgClick: "true" },
      }]),
    };
  };

  it("is fetched by the server from a declared upstream, cleaned, with its addresses rewritten", async () => {
    await using portal = await startPortal({
      ...layouts(),
      "site.json": { upstreams: { "/svc/wiki": { url: `${origin}/mw` } } },
    });
    const html = await portal.text("/");
    assertEquals(calls.at(-1), {
      action: "parse",
      format: "json",
      formatversion: "2",
      prop: "text",
      redirects: "1",
      disableeditsection: "1",
      uselang: "en",
      page: "Spin",
    });
    assertStringIncludes(html, "About Spin</h2>");
    assertStringIncludes(html, '<a href="/?wiki.page=Topspin_%26_loop#Use">loops</a>');
    assertStringIncludes(
      html,
      '<a href="/svc/wiki/index.php/File:Ball.png"><img src="/svc/wiki/images/ball.png"',
    );
    assertStringIncludes(
      html,
      '<a href="/svc/wiki/index.php?title=Lob&amp;action=edit">lob</a> <a href="#Notes">',
    );
    assertNotMatch(html, /onclick|<script/);

    assertStringIncludes(await portal.text("/?wiki.page=Topspin_%26_loop"), "Brush the ball");
    assertMatch(
      await portal.text("/?wiki.page=Nope"),
      /role="alert"><p>The wiki has no article &quot;Nope&quot;/,
    );
    assertStringIncludes(await portal.text("/?layout=plain&lang=DE"), "Drall");
    assertMatch(await portal.text("/?layout=plain"), /wiki.page=Topspin.*\n.*<a><img /);
  });

  it("is fetched by the browser from any other wiki, and its links stay in the portal", async () => {
    await using portal = await startPortal(layouts());
    calls.length = 0;
    await portal.text("/");
    assertEquals(calls, []);
    await using page = await open(portal, "/", { origins: [origin] });
    assertEquals(
      await page.getAttribute("#wikiContent img", "src"),
      `${origin}/mw/images/ball.png`,
    );
    await page.getByRole("link", { name: "loops" }).click();
    await page.getByText("Brush the ball.").waitFor();
    assertEquals(new URL(page.url()).origin, portal.origin);
  });
});
