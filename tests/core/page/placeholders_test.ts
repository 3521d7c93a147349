import { layoutOf, startPortal } from "../../support/portal.ts";
import { assertEquals, assertStringIncludes, describe, it } from "../../support/std.ts";
import { linesFor } from "../../support/validate.ts";

describe("placeholders in a layout's own texts", () => {
  it("are filled from the page, as text", async () => {
    await using portal = await startPortal({
      "site.json": { dialect: "pong-2" },
      "layouts/main.json": layoutOf([{ tabs: [{ title: "Tab ${get.who}" }] }], {
        title: "For ${get.who} in ${lang}",
        header: {
          logoText: "Club ${get.who}",
          linkList: [{ text: "To ${get.who}", url: "?layout=main&of=${get.who}" }],
        },
      }),
    });
    const html = await portal.text("/?who=<b>A%26B");
    const who = "&lt;b>A&amp;B";
    const parts = [`<title>For ${who} in EN<`, `Tab ${who}`, `Club ${who}`, `To ${who}`];
    for (const part of [...parts, "of=%3Cb%3EA%26B"]) assertStringIncludes(html, part);
  });

  it("are reported where nothing fills them", async () => {
    const lines = await linesFor({
      "layouts/main.json": layoutOf([{ title: "${get.id}" }], {
        title: "For ${name}",
        footer: { copyrightText: "© ${get.year}" },
      }),
    });
    assertEquals(lines, [
      "layouts/main.json: warning: layout.title: Found ${name}, wanted ${get.…}, ${session.…} or ${lang}",
      'layouts/main.json: warning: layout.footer.copyrightText: Found ${get.year}, wanted no placeholder in "copyrightText"',
    ]);
  });
});

describe("a misspelt resource beside a definition of the view's own", () => {
  it("is reported", async () => {
    const moduleConfig = { cols: [{ id: "name" }] };
    const lines = await linesFor({
      "svc/people/collection.json": { access: "public", fields: ["name"] },
      "layouts/main.json": layoutOf(
        ["people", "poeple"].map((resourceURL) => ({
          type: "pong-table",
          resourceURL,
          moduleConfig,
        })),
      ),
    });
    assertEquals(lines, [
      'layouts/main.json: warning: layout.rows[1].resourceURL: Found nothing at /svc/poeple. Did you mean "people"?',
    ]);
  });
});
