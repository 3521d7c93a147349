// The limits on requests, upstreams, collections and sign-ins are tested with their routes.

import { ConfigError } from "../../../core/config/problem.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { startService } from "../../support/service.ts";
import {
  assertEquals,
  assertRejects,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";

const nested = (boxes) => boxes ? [{ title: `Level ${boxes}`, rows: nested(boxes - 1) }] : [];
const statusOf = async (portal, name) =>
  (await portal.request(`/svc/layout/${name}/structure`)).status;

describe("the limits on a layout", () => {
  const limits = { layoutBytes: 2000, layoutDepth: 6 };
  const titled = (title) => JSON.stringify(layoutOf([], { title }));
  const fits = titled("x".repeat(2000 - titled("").length));
  const PAST = {
    byOne: [`${fits} `, "more than 2000 bytes"],
    inBytes: [titled("€".repeat(700)), "more than 2000 bytes"],
    byFar: [titled("x".repeat(100_000)), "more than 2000 bytes"],
    deep: [JSON.stringify(layoutOf(nested(2))), "more than 6 nested levels"],
  };

  async function assertBounded(portal) {
    assertStringIncludes(await portal.text("/?layout=fits"), "<title>xxx");
    assertEquals(await statusOf(portal, "fits"), 200);
    for (const [name, [, message]] of Object.entries(PAST)) {
      assertStringIncludes(await portal.text(`/?layout=${name}`), message);
      assertEquals(await statusOf(portal, name), 500, name);
    }
  }

  it("hold for a file, as a page and as JSON", async () => {
    await using portal = await startPortal({
      "site.json": { limits },
      "layouts/fits.json": fits,
      ...Object.fromEntries(
        Object.entries(PAST).map(([name, [text]]) => [`layouts/${name}.json`, text]),
      ),
    });
    await assertBounded(portal);
  });

  it("hold for an upstream's layout", async () => {
    await using service = startService(({ url }) =>
      new Response(PAST[url.split("/").at(-2)]?.[0] ?? fits)
    );
    await using portal = await startPortal({
      "site.json": { limits, upstreams: { "/svc/layout": { url: service.url } } },
    });
    await assertBounded(portal);
  });

  it("can be raised as far as the stack allows", async () => {
    await using portal = await startPortal({
      "site.json": { limits: { layoutDepth: 300 } },
      "layouts/main.json": JSON.stringify(layoutOf(nested(148))),
    });
    assertStringIncludes(await portal.text(), "Level 1<");
    assertEquals(await statusOf(portal, "main"), 200);
  });
});

describe("a limit that could not be kept", () => {
  for (const name of ["layoutDepth", "upstreamSeconds", "viewSeconds"]) {
    it(`is refused as ${name}`, async () => {
      const start = () => startPortal({ "site.json": { limits: { [name]: 9_999_999 } } });
      await assertRejects(start, ConfigError, `limits.${name}: Found 9999999, wanted at most`);
    });
  }
});
