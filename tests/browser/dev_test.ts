import { eventually, useBrowser } from "../support/browser.ts";
import { serving, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { layoutOf } from "../support/portal.ts";
import { assertEquals, assertRejects, describe, it } from "../support/std.ts";

const layout = (title) => layoutOf([{ title, type: "word", resourceURL: "word" }]);
const island = (prefix) => `export default ({ config }) => <p>${prefix} {config.word}</p>;`;

describe("dev", () => {
  const open = useBrowser();

  it("reloads for a layout, a definition, a style and an island, and outlives a mistake", async () => {
    using site = tempFolder({
      "layouts/main.json": layout("First title"),
      "svc/word/word.json": { word: "one" },
      "islands/word.tsx": island("Say"),
      "modules/word/mod.ts": 'export default { definition: "word" };',
      "modules/word/word.css": ".word p { order: 1 }",
    });
    await using server = await serving(task("dev", "--site", site.path, "--port", "0"));
    await using page = await open(server);
    const shows = (text) => page.getByText(text).first().waitFor();
    await shows("Say one");

    site.write("layouts/main.json", layout("Second title"));
    await shows("Second title");
    site.write("svc/word/word.json", { word: "two" });
    await shows("Say two");
    assertEquals(server.output.match(/Topspin serves/g).length, 1);

    site.write("modules/word/word.css", ".word p { order: 2 }");
    await eventually(async () =>
      assertEquals(await page.locator(".word p").evaluate((p) => getComputedStyle(p).order), "2")
    );
    site.write("islands/word.tsx", "export default () => <p>;");
    await shows("The site cannot start");
    await shows(/word\.tsx:1/);
    site.write("islands/word.tsx", island("Shout"));
    await shows("Shout two");

    assertEquals(await server.stop("SIGINT"), 0);
    await assertRejects(() => server.fetch("/"), TypeError);
  });
});
