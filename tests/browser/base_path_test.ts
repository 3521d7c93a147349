import { afterAll, assert, assertEquals, beforeAll, describe, it } from "../support/std.ts";
import { hydrated, useBrowser } from "../support/browser.ts";
import { demoFiles } from "../support/demo.ts";
import { startPortal } from "../support/portal.ts";

const BASE = "/foo";
const files = demoFiles();
const LAYOUTS = Object.keys(files).flatMap((name) =>
  name.match(/^layouts\/([^_].*)\.json$/)?.[1] ?? []
);
const ADDRESS_ATTRIBUTES = ["href", "src", "action", "formaction"];

for (const javaScriptEnabled of [true, false]) {
  describe(`the demo under a base path (JavaScript: ${javaScriptEnabled})`, () => {
    const open = useBrowser();
    let portal;
    beforeAll(async () =>
      portal = await startPortal({ ...files, "site.json": { pages: true, basePath: BASE } })
    );
    afterAll(() => portal[Symbol.asyncDispose]());

    const isOwn = (url) => url.startsWith(`${portal.origin}/`);
    const strays = (url) => isOwn(url) && !url.startsWith(`${portal.origin}${BASE}/`);

    /** Notes each request, which includes where a redirect leads, and each reply that fails. */
    async function watch(path) {
      const [requested, failed] = [[], []];
      const before = (page) => {
        page.context().on("request", (request) => requested.push(request.url()));
        page.context().on("response", (reply) => {
          if (reply.status() >= 400) failed.push(`${reply.status()} ${reply.url()}`);
        });
      };
      const page = await open(portal, BASE + path, { javaScriptEnabled, before });
      const addresses = () =>
        page.evaluate(
          (names) =>
            names.flatMap((name) =>
              [...document.querySelectorAll(`[${name}]`)]
                .map((element) => new URL(element.getAttribute(name), document.baseURI).href)
            ),
          ADDRESS_ATTRIBUTES,
        );
      async function assertInside() {
        if (javaScriptEnabled) await hydrated(page);
        const cookies = await page.context().cookies();
        assertEquals([...requested.slice(1), ...await addresses()].filter(strays), []);
        assertEquals(cookies.filter(({ path }) => !path.startsWith(BASE)), []);
        assertEquals([failed, portal.logs], [[], []]);
        assert(requested.some((url) => url.includes(`${BASE}/_topspin/assets/`)));
      }
      return Object.assign(page, { addresses, assertInside });
    }

    for (const layout of LAYOUTS) {
      it(`keeps all that "${layout}" loads and links to under it`, async () => {
        await using page = await watch(`/?layout=${layout}`);
        await page.assertInside();
        const links = await page.locator("a[href]").evaluateAll((all) => all.map((a) => a.href));
        const pictures = (await page.addresses()).filter((url) => url.endsWith(".svg"));
        for (const url of new Set([...links, ...pictures].filter(isOwn))) {
          const reply = await fetch(url);
          await reply.body.cancel();
          assertEquals([reply.status, strays(reply.url)], [200, false], url);
        }
      });
    }

    it("adds the missing slash, and stays there through a sort, a save and a delete", async () => {
      await using page = await watch("?lang=EN");
      assertEquals(page.url(), `${portal.origin}${BASE}/?lang=EN`);
      const desk = page.locator("#customers");
      await desk.getByRole("link", { name: "Name" }).click();
      await page.waitForURL(/customers\.sort=name/);
      await page.assertInside();
      await page.locator("#customer").getByLabel("Name").fill("AAA Club");
      await page.getByRole("button", { name: "Create" }).click();
      const row = desk.getByRole("row", { name: /AAA Club/ });
      await row.waitFor();
      await page.assertInside();
      await row.getByRole("button", { name: "Delete" }).click();
      await page.getByRole("dialog").waitFor();
      await page.assertInside();
      await page.getByRole("dialog").getByRole("button", { name: /Delete|Yes|OK/ }).click();
      await row.waitFor({ state: "detached" });
      await page.assertInside();
    });

    it("stays there through an order, a saved build, a dialog's form and a tab", async () => {
      await using page = await watch("/?layout=catalogue");
      await page.getByRole("button", { name: "Remove: Tournament Net" }).click();
      await page.locator("#order").getByText("Tournament Net").first().waitFor({
        state: "detached",
      });
      await page.assertInside();

      await page.getByRole("link", { name: "Configurator" }).click();
      await page.waitForURL(/configurator/);
      await page.assertInside();
      await page.getByRole("row", { name: /School set/ }).getByText("Open").click();
      await page.getByRole("radio", { name: /Club Classic/, checked: true }).waitFor();
      await page.assertInside();

      await page.getByRole("link", { name: "Tour" }).click();
      await page.waitForURL(/tour/);
      await page.assertInside();
      await page.getByRole("button", { name: "Post" }).click();
      await page.getByRole("dialog").getByLabel("Notice").fill("Nets are in");
      await page.keyboard.press("Enter");
      await page.locator("#board").getByRole("cell", { name: "Nets are in" }).waitFor();
      await page.getByRole("link", { name: "Session" }).click();
      await page.waitForURL(/topics=visitor/);
      await page.assertInside();
    });
  });
}
