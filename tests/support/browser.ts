import { afterAll, assertEquals, beforeAll } from "./std.ts";
import { launchChromium } from "./chromium.ts";
import { loadAxe } from "./packages.ts";

const PATIENCE = 30_000;

/**
 * Call it in a `describe` to get `open(portal, path, options)`, which gives a Playwright page in a
 * fresh profile; use `await using`. It waits until every island is hydrated, unless `ready: false`.
 * Every origin is blocked but the portal's and those in `origins`; other options go to Playwright.
 * Closing the page fails the test if a script threw or the security policy refused something,
 * unless the test has taken those out of `page.errors`. `page.loads` counts page loads.
 */
export function useBrowser() {
  let browser;
  beforeAll(async () => browser = await launchChromium());
  afterAll(() => browser?.close());

  return async function open(
    portal,
    path = "/",
    { origins = [], ready = true, before, ...options } = {},
  ) {
    const context = await browser.newContext({
      viewport: { width: 1280, height: 800 },
      ...options,
    });
    context.setDefaultTimeout(PATIENCE);
    const allowed = [portal.origin, ...origins];
    await context.route((url) => !allowed.includes(url.origin), (route) => route.abort());
    const page = Object.assign(await context.newPage(), { errors: [], loads: 0 });
    page.on("domcontentloaded", () => page.loads++);
    page.on("pageerror", (error) => page.errors.push(error.message));
    page.on(
      "console",
      (line) => /Content Security Policy/.test(line.text()) && page.errors.push(line.text()),
    );
    page[Symbol.asyncDispose] = async () => {
      await context.close();
      assertEquals(page.errors, []);
    };
    await before?.(page);
    await page.goto(portal.origin + path, { waitUntil: ready ? "load" : "commit" });
    if (ready && options.javaScriptEnabled !== false) await hydrated(page);
    return page;
  };
}

export async function hydrated(page) {
  await page.locator("html[data-ready], html:not(:has(script[data-topspin]))").waitFor({
    state: "attached",
  });
}

/** Runs `check` until it stops throwing, for what happens a moment after an action. */
export async function eventually(check) {
  const deadline = Date.now() + PATIENCE;
  while (true) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

/** What axe finds against WCAG 2.2 AA, as "rule: selector" lines. */
export async function accessibilityViolations(page) {
  await page.evaluate((await loadAxe()).default.source);
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  const { violations } = await page.evaluate((runOnly) => globalThis.axe.run({ runOnly }), runOnly);
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
