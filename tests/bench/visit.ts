import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "../support/chromium.ts";
import { TOP_ROW } from "./people.ts";
import { BENCH } from "./processes.ts";

const THROTTLED = {
  offline: false,
  latency: 150,
  downloadThroughput: 200_000,
  uploadThroughput: 200_000,
};
const QUIET_MILLISECONDS = 500;
const PATIENCE_MILLISECONDS = 120_000;
const PROBE = Deno.readTextFileSync(join(BENCH, "probe.js"));

/** Other origins are blocked in the resolver: intercepting requests would slow every one. */
export const launchBrowser = () =>
  launchChromium({
    args: ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });

/** Opens a page with a cold cache. With `sortAtOnce`, it is sorted as soon as it has a row. */
export async function visit(browser, product, url, { throttled = false, sortAtOnce = false } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    // Topspin would send Brotli, which the peers are not given.
    extraHTTPHeaders: { "accept-encoding": "gzip" },
  });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send("Network.enable");
  if (throttled) await devtools.send("Network.emulateNetworkConditions", THROTTLED);

  const underWay = new Set();
  let lastActivity = Date.now(), documents = 0;
  page.on("request", (request) => {
    underWay.add(request);
    if (request.isNavigationRequest()) documents++;
  });
  for (const event of ["requestfinished", "requestfailed"]) {
    page.on(event, (request) => (underWay.delete(request), lastActivity = Date.now()));
  }

  const sorting = (field) =>
    `probe.sort(...${JSON.stringify([field, product.sortControl, TOP_ROW[field]])})`;
  await page.addInitScript(
    `${PROBE}; probe.firstRow = probe.rowVisible("${TOP_ROW.unsorted}");` +
      (sortAtOnce ? `probe.sorted = probe.firstRow.then(() => ${sorting("name")})` : ""),
  );
  await page.goto(url, { waitUntil: "commit" });

  const ask = (expression) => inTime(page.evaluate(expression), `${expression} at ${url}`);
  return {
    page,
    firstRow: () => ask("probe.firstRow"),
    interactive: async () => (await ask("probe.sorted")).ended,
    rowVisible: (text) => ask(`probe.rowVisible(${JSON.stringify(text)})`),
    scrollTo: (text) => ask(`probe.scrollToEnd(${JSON.stringify(text)})`),
    layoutShift: () => ask("probe.shift"),
    async sort(field) {
      const { began, ended } = await ask(sorting(field));
      return ended - began;
    },
    /** Waits until the page has a row, its scripts are idle and the network has been quiet. */
    async settle() {
      await ask("probe.firstRow");
      await sleep(QUIET_MILLISECONDS);
      await until(
        () => !underWay.size && Date.now() - lastActivity >= QUIET_MILLISECONDS,
        `a quiet network at ${url}`,
      );
      await ask("probe.idle()");
      if (documents !== 1) throw new Error(`Found ${documents} page loads at ${url}, wanted one`);
    },
    /** The bodies received so far, in kB as they were sent. */
    async received() {
      const entries = await ask(`["navigation", "resource"]
        .flatMap((type) => performance.getEntriesByType(type)).map((entry) => entry.toJSON())`);
      const odd = entries.find(({ contentEncoding }) => !["gzip", ""].includes(contentEncoding));
      if (odd) throw new Error(`Found ${odd.name} in ${odd.contentEncoding}, wanted gzip`);
      const sum = (list) => list.reduce((total, entry) => total + entry.encodedBodySize, 0) / 1000;
      const scripts = entries.filter(({ name }) => new URL(name).pathname.endsWith(".js"));
      return { scripts: sum(scripts), everything: sum(entries) };
    },
    async heapMegabytes() {
      await devtools.send("HeapProfiler.collectGarbage");
      return (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6;
    },
    [Symbol.asyncDispose]: () => context.close(),
  };
}

export async function until(condition, what) {
  const deadline = Date.now() + PATIENCE_MILLISECONDS;
  while (!condition()) {
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}`);
    await sleep(20);
  }
}

async function inTime(promise, what) {
  let isSettled = false;
  const settled = promise.finally(() => isSettled = true);
  return (await Promise.all([settled, until(() => isSettled, what)]))[0];
}
