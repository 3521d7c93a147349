import {
  afterAll,
  assertEquals,
  assertFalse,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  beforeAll,
  describe,
  it,
} from "../../support/std.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";

describe("a layout's keys", () => {
  let portal;
  let count = 0;
  beforeAll(async () => {
    portal = await startPortal({
      "svc/note/index.html": "<p>A note</p>",
      "static/above.html": "<b>Above</b>",
      "static/below.html": "<b>Below</b>",
    }, {
      routes: (app) =>
        app.get("/svc/echo/*", (c) => c.html(`<i onclick="x()">${c.req.url.split("/svc/")[1]}</i>`))
          .get("/rooted", (c) => c.text("<rooted>")),
    });
  });
  afterAll(() => portal[Symbol.asyncDispose]());

  function render(rows, more?, query = "") {
    portal.site.write(`layouts/page${++count}.json`, layoutOf(rows, more));
    return portal.text(`/?layout=page${count}${query}`);
  }

  it("gives the page its title and description, as text", async () => {
    const html = await render([], { title: "A <b> & B", description: 'Say "hi"' });
    assertStringIncludes(html, "<title>A &lt;b> &amp; B</title>");
    assertMatch(html, /<main [^>]*aria-description="Say &quot;hi&quot;"/);
  });

  it("draws the header's logo and links, in either spelling", async () => {
    const html = await render([], {
      header: {
        logoURL: "logo.png",
        logoText: "Shop",
        description: "Top",
        linkList: [
          { text: "Help", url: "help.html", target: "_blank" },
          { text: "Old", pageURL: "/old" },
          { text: "Bad", url: "javascript:1" },
        ],
      },
    });
    assertMatch(html, /<header id="header"[^>]*aria-description="Top"/);
    assertMatch(html, /<img src="\/logo.png"[^>]*>Shop<\/a>/);
    assertStringIncludes(
      html,
      '<a href="/help.html" target="_blank">Help</a><a href="/old">Old</a><a>Bad</a>',
    );
  });

  it("fills the copyright box when given, leaves it empty when empty, and has a default", async () => {
    const boxes = await Promise.all(
      [{ copyrightText: "© <b>Us</b>" }, { copyrightText: "" }, {}].map(async (footer) =>
        (await render([], { footer })).match(/<div class="copyright-div">(.*?)<\/div>/)[1]
      ),
    );
    assertEquals(boxes, ["© <b>Us</b>", "", "Made with Topspin"]);
  });

  it("draws the footer's links and description", async () => {
    const html = await render([], {
      footer: { description: "End", linkList: [{ text: "About", url: "about.html" }] },
    });
    assertMatch(
      html,
      /<footer id="footer"[^>]*aria-description="End".*<a href="\/about.html">About<\/a>/,
    );
  });

  it("nests rows and columns twenty deep, under either id key", async () => {
    let inner = { rowId: "core", resourceURL: "note" };
    for (let depth = 0; depth < 10; depth++) {
      inner = {
        rowId: `r${depth}`,
        cols: [{ [depth % 2 ? "colId" : "columnId"]: `c${depth}`, rows: [inner] }],
      };
    }
    assertMatch(
      await render([inner]),
      /id="r9" class="rowdiv".*id="c9" class="coldiv".*id="c0".*id="coreContent".*A note/,
    );
  });

  it("frames a view with decor, and names it by its title and description", async () => {
    const html = await render([{
      rowId: "a",
      title: "Note",
      description: "Read me",
      decor: "fancy",
      resourceURL: "note",
    }]);
    assertMatch(html, /<div id="a" class="rowdiv withDecor"/);
    assertMatch(html, /aria-labelledby="aTitle" aria-description="Read me"/);
    assertMatch(html, /id="aContent" class="view-body decor-inner fancy htmldiv"/);
  });

  it("sends resourceParam as the query of a view without a type, and cleans the reply", async () => {
    const html = await render(
      [{ resourceURL: "svc/echo/${get.part}", resourceParam: { a: "x&y" } }],
      {},
      "&part=p/q",
    );
    assertStringIncludes(html, "<i>echo/p%2Fq?a=x%26y</i>");
  });

  it("loads a rooted URL in process, and shows plain text as text", async () => {
    assertStringIncludes(
      await render([{ resourceURL: "/rooted" }]),
      '<p class="plain-text">&lt;rooted></p>',
    );
  });

  it("puts headerURL and footerURL round the content", async () => {
    const html = await render([{
      rowId: "a",
      resourceURL: "note",
      headerURL: "above.html",
      footerURL: "below.html",
    }]);
    assertMatch(
      html,
      /id="aHeaderContent".*Above.*id="aContent".*A note.*id="aFooterContent".*Below/,
    );
  });

  it("ships no script for a page without an island, frame buttons and all", async () => {
    const actions = [{ actionName: "fullScreen" }, { actionName: "fullWidth" }, {
      type: "pong-help",
    }];
    const html = await render([{
      rowId: "a",
      resourceURL: "echo",
      actions,
      modal: [{ modalName: "More" }],
    }]);
    assertStringIncludes(html, "<i>echo/help?lang=EN</i>");
    assertStringIncludes(html, "<i>echo/modal/More</i>");
    assertNotMatch(html, /<script[^>]* src=|modulepreload/);
  });

  it("keeps a page with a repeated id working, and warns", async () => {
    const html = await render([null, { rowId: "a", resourceURL: "note" }, {
      rowId: "a",
      resourceURL: "note",
    }]);
    assertMatch(html, /id="aContent".*id="a-2Content"/);
    assertMatch(html, /layout.rows\[2\].*Found the id &quot;a&quot; twice/);
  });

  it("names the nearest type for an unknown one, in its own frame", async () => {
    const html = await render([{ type: "pong-mediawki" }, { resourceURL: "note" }]);
    assertStringIncludes(html, "The nearest is &quot;pong-mediawiki&quot;");
    assertStringIncludes(html, "A note");
    assertFalse(html.includes("<script"));
  });
});
