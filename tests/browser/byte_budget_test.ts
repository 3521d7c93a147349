import { gzipSync } from "node:zlib";
import { assertLess, describe, it } from "../support/std.ts";
import { useBrowser } from "../support/browser.ts";
import { startPortal } from "../support/portal.ts";
import { people } from "../bench/people.ts";
import { PAGE } from "../bench/products/topspin.ts";

describe("the benchmark's page", () => {
  const open = useBrowser();

  it("takes 36 kB of script and 50 kB in all, through every step of its flow", async () => {
    const rows = people(1000);
    const routes = (app) =>
      app.get("/svc/people/rows", (c) => c.json(rows))
        .on(["POST", "DELETE"], ["/svc/people", "/svc/people/rows"], (c) => c.body(null, 204));
    await using portal = await startPortal(PAGE, { routes, development: false });
    const paths = new Set();
    const before = (page) => page.on("request", (request) => paths.add(request.url()));
    await using page = await open(portal, "/", { before });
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

    const sizeOf = async (pattern) => {
      const urls = [...paths].filter((url) => pattern.test(url));
      const texts = await Promise.all(
        urls.map(async (url) => (await portal.request(new URL(url).pathname)).text()),
      );
      return texts.reduce((sum, text) => sum + gzipSync(text, { level: 9 }).length, 0);
    };
    const script = await sizeOf(/\.js$/);
    assertLess(10_000, script);
    assertLess(script, 36_000);
    assertLess(await sizeOf(/\.js$|\/$/), 50_000);
  });
});
