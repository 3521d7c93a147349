import { afterAll, assertEquals, beforeAll } from "./std.ts";
import { loadAxe } from "./packages.ts";
import { sharedBetweenSuites } from "./shards.ts";
import { PATIENCE, Windows } from "./windows.ts";

const shared = sharedBetweenSuites(Windows.launch);

/**
 * Call it in a `describe` to get `open(portal, path, options)`, which gives a Playwright page with
 * no cookie or storage; use `await using`. It waits until every island is hydrated, unless `ready: false`.
 * Every origin is blocked but the portal's and those in `origins`; other options go to Playwright.
 * Closing the page fails the test if a script threw or the security policy refused something,
 * unless the test has taken those out of `page.errors`. `page.loads` counts page loads.
 */
export function useBrowser() {
  let windows;
  beforeAll(async () => windows = await shared.take());
  afterAll(shared.release);

  return async function open(
    portal,
    path = "/",
    { origins = [], ready = true, before, ...options } = {},
  ) {
    const { page, close } = await windows.open([portal.origin, ...origins], options);
    page[Symbol.asyncDispose] = async () => {
      const errors = [...page.errors];
      await close();
      assertEquals(errors, []);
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
  if (!await page.evaluate(() => "axe" in globalThis)) {
    await page.evaluate((await loadAxe()).default.source);
  }
  const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
  // Every rule runs, but describing and sending what passes would take most of the time.
  const violations = await page.evaluate(
    async (options) => (await globalThis.axe.run(options)).violations,
    { runOnly, resultTypes: ["violations"] },
  );
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target}`));
}
