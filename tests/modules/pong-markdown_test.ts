import { layoutOf } from "../support/portal.ts";
import { linksIn, requestLines, usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../support/std.ts";

const viewOf = (resourceURL, moduleConfig?) =>
  layoutOf([{ rowId: "md", type: "pong-markdown", title: "${page}", resourceURL, moduleConfig }]);

const MAIN = `# Hello
[[sub/two.md|*Two*]] [[three.md]] \`[[code]]\` ![pic](pic.png) [out](https://example.org/a.md)
[bad](javascript:alert(1)) <script>alert(1)</script><img src=x onerror=alert(1)>`;

describe("pong-markdown", () => {
  const portal = usePortal({
    "layouts/main.json": viewOf("docs/", { page: "${lang}/${page}", start: "main.md" }),
    "layouts/one.json": viewOf("svc/docs/DE/main.md"),
    "layouts/wiki.json": viewOf("wiki/", { start: "a.md", edit: true }),
    "svc/docs/EN/main.md": MAIN,
    "svc/docs/EN/sub/two.md": "Second [back](../main.md)",
    "svc/docs/DE/main.md": "# Hallo",
    "svc/other.md": "SECRET",
  }, {
    routes: (app) =>
      app.get("/svc/wiki/a.md", (c) => c.text("Old </textarea>"))
        .post("/svc/wiki/a.md", (c) => c.text("OK"))
        .post("/svc/wiki/new.md", (c) => c.text("Locked", 423)),
  });

  it("renders the start document through the allow-list, without a script", async () => {
    const html = await portal.text();
    assertMatch(html, />main.md<\/h2>.*<h1>Hello<\/h1>.*<code>\[\[code\]\]<\/code>/s);
    assertMatch(html, /<img src="\/svc\/docs\/EN\/pic.png"/);
    assertNotMatch(html, /<script|href="javascript:|onerror/);
  });

  it("keeps wiki links and relative links in the view", async () => {
    const links = linksIn(await portal.text());
    assertEquals(
      [links.Two, links["three.md"], links.out],
      ["/?md.page=sub/two.md", "/?md.page=three.md", "https://example.org/a.md"],
    );
    const second = linksIn(await portal.text(links.Two));
    assertEquals([second.back, second["First page"]], ["/?md.page=main.md", "/"]);
  });

  it("follows the language and ?page=, and shows a lone file", async () => {
    assertMatch(await portal.text("/?lang=DE"), /<h1>Hallo/);
    assertMatch(await portal.text("/?page=sub/two.md"), /Second/);
    assertMatch(await portal.text("/?layout=one&page=x"), /<h1>Hallo/);
  });

  it("opens no document outside its folder", async () => {
    for (
      const page of ["../../other.md", "%252e%252e/%252e%252e/other.md", "/a", "..\\..\\other.md"]
    ) {
      const html = await portal.text(`/?page=${page}`);
      assertMatch(html, /class="problem"/);
      assertNotMatch(html, /SECRET/);
    }
  });

  it("edits only with `edit` and ?mdedit=true, and posts the text as `markdown`", async () => {
    assertNotMatch(
      await portal.text("/?mdedit=true") + await portal.text("/?layout=wiki"),
      /<textarea/,
    );
    assertEquals((await portal.post("/?layout=wiki&_view=md", { markdown: "x" })).status, 422);
    assertMatch(await portal.text("/?layout=wiki&mdedit=true"), /Old &lt;\/textarea><\/textarea>/);
    const reply = await portal.post("/?layout=wiki&mdedit=true&_view=md", { markdown: "a &\r\nb" });
    assertEquals(reply.status, 303);
    assertEquals(requestLines(portal).filter((line) => line.startsWith("POST")), [
      "POST /svc/wiki/a.md",
    ]);
    assertEquals(portal.requests.at(-1).body, "markdown=a+%26%0Ab");
  });

  it("keeps the text when saving fails", async () => {
    const reply = await portal.post("/?layout=wiki&mdedit=true&page=new.md&_view=md", {
      markdown: "Mine",
    });
    assertMatch(await reply.text(), />Mine<\/textarea>.*Locked/);
  });

  it("keeps a blank first line in the editor", async () => {
    const reply = await portal.post("/?layout=wiki&mdedit=true&page=new.md&_view=md", {
      markdown: "\r\nMine",
    });
    assertMatch(await reply.text(), />\n\nMine<\/textarea>/);
  });
});
