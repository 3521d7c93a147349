import { gzipSync } from "node:zlib";
import { assertLess, describe, it } from "../support/std.ts";
import { useBrowser } from "../support/browser.ts";
import { startPortal } from "../support/portal.ts";
import { shopFiles } from "../support/shop.ts";
import { people } from "../bench/people.ts";
import { PAGE } from "../bench/products/topspin.ts";

describe("what a page downloads", () => {
  const open = useBrowser();

  /** `page.sizeOf(pattern)` is the gzipped size of what it has asked for so far. */
  async function openCounting(portal, path) {
    const paths = new Set();
    const page = await open(portal, path, {
      before: (page) => page.on("request", (request) => paths.add(request.url())),
    });
    page.sizeOf = async (pattern) => {
      const urls = [...paths].filter((url) => pattern.test(url));
      const texts = await Promise.all(
        urls.map(async (url) => (await portal.request(new URL(url).pathname)).text()),
      );
      return texts.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0);
    };
    return page;
  }

  it("is 36 kB of script and 50 kB in all for the benchmark, and 3 kB more for its flow", async () => {
    const rows = people(1000);
    const routes = (app) =>
      app.get("/svc/people/rows", (c) => c.json(rows))
        .on(["POST", "DELETE"], ["/svc/people", "/svc/people/rows"], (c) => c.body(null, 204));
    await using portal = await startPortal(PAGE, { routes, development: false });
    await using page = await openCounting(portal, "/");
    const script = await page.sizeOf(/\.js$/);
    assertLess(10_000, script);
    assertLess(script, 36_000);
    assertLess(await page.sizeOf(/\.js$|\/$/), 50_000);

    const written = (act) =>
      Promise.all([page.waitForResponse((reply) => reply.status() === 204), act()]);
    await page.getByLabel("Name").first().fill("New");
    await written(() => page.getByRole("button", { name: "Create" }).click());
    await page.getByTitle("Edit City").first().click();
    await page.keyboard.type("Oslo");
    await written(() => page.keyboard.press("Enter"));
    await written(() => page.getByRole("button", { name: "Delete" }).first().click());
    await page.getByRole("link", { name: "City" }).click();
    await page.getByRole("link", { name: "Next page" }).click();
    await page.getByText("26–50").waitFor();
    assertLess(await page.sizeOf(/\.js$/), 39_000);
  });

  it("is 50 kB of script for a derived list, and for a record with its lines", async () => {
    const files = { "site.json": { pages: true }, ...shopFiles() };
    await using portal = await startPortal(files, { development: false });
    for (const path of ["/?layout=orders", "/?layout=orders/record&id=2"]) {
      await using page = await openCounting(portal, path);
      // The code for live changes is the last to come.
      await page.waitForFunction(() => localStorage.getItem("topspin-live-1"));
      assertLess(await page.sizeOf(/\.js$/), 50_000);
    }
  });
});
