import { setTimeout as sleep } from "node:timers/promises";
import { useBrowser } from "../support/browser.ts";
import { assertEquals, assertLess, describe, it } from "../support/std.ts";
import { useTables } from "../support/tables.ts";

/** Stands in front of a portal, and pauses in its page just before `text`. */
function pausingBefore(portal, text) {
  const server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, async ({ url }) => {
    const { pathname } = new URL(url);
    const reply = await portal.request(pathname);
    if (pathname !== "/") return reply;
    const html = await reply.text();
    const middle = html.indexOf(text);
    assertLess(0, middle);
    async function* halves() {
      yield html.slice(0, middle);
      await sleep(1000);
      yield html.slice(middle);
    }
    return new Response(ReadableStream.from(halves()).pipeThrough(new TextEncoderStream()), reply);
  });
  return Object.assign(server, { origin: `http://127.0.0.1:${server.addr.port}` });
}

const shiftsOf = (page) =>
  page.evaluate(async () => {
    const observer = new PerformanceObserver(() => {});
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    observer.observe({ type: "layout-shift", buffered: true });
    return observer.takeRecords().map(({ value }) => value);
  });

describe("a page that arrives in parts", () => {
  const open = useBrowser();
  const tableOf = useTables();

  it("does not shift when a later row widens a column", async () => {
    const rows = [{ id: 1, name: "Short" }, { id: 2, name: "Long ".repeat(20) }];
    const portal = await tableOf({ cols: [{ id: "name" }, { id: "id" }] }, { rows });
    await using slow = pausingBefore(portal, "Long Long");
    await using page = await open(slow);
    assertEquals(await shiftsOf(page), []);
  });
});
