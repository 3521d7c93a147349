import { eventually, useBrowser } from "../support/browser.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import { startService } from "../support/service.ts";
import { afterAll, assertEquals, assertMatch, beforeAll, describe, it } from "../support/std.ts";

const stored = [];
const redirect = (status, location) => new Response(null, { status, headers: { location } });

/** The same service is an upstream below `/far`, and the site's own route below `/near`. */
async function answer(request) {
  const [, base, name, slash] = new URL(request.url).pathname.match(/^(\/near)?\/([\w-]+)(\/?)/);
  const to = (path) => `${base ?? ""}/${path}`;
  if (name === "cheese") {
    const bytes = Uint8Array.from('{"name":"Käse"}', (letter) => letter.charCodeAt(0));
    return new Response(bytes, {
      headers: { "content-type": "application/json; charset=ISO-8859-1" },
    });
  }
  if (request.method === "GET") return Response.json([]);
  if (name === "guarded") return redirect(302, to("accounts/login/?next=/guarded"));
  if (/^moved/.test(name) && !slash) return redirect(+name.slice(-3), to(`${name}/`));
  stored.push((await request.json()).name);
  return name === "posted" ? redirect(302, to("thanks")) : Response.json({ ok: true });
}

const form = (url, more = {}) =>
  layoutOf([{
    type: "pong-form",
    resourceURL: url,
    moduleConfig: {
      formFields1: [{ id: "name", label: "Name" }],
      actions: [{
        id: "save",
        actionName: "Save",
        method: "POST",
        successText: "Saved",
        reset: true,
        ...more,
      }],
    },
  }]);

describe("a write that is redirected", () => {
  const open = useBrowser();
  const CASES = [
    ["far/moved301", true],
    ["near/moved301", false],
    ["near/moved307", true],
    ["far/moved302", false],
    ["far/guarded", false],
    ["far/posted", true],
  ];
  let service, portal;
  beforeAll(async () => {
    service = startService(answer);
    portal = await startPortal({
      "site.json": { upstreams: { far: { url: service.url } } },
      "layouts/cheese.json": form("/far/cheese", {
        method: "GET",
        reset: false,
        setData: [{ resId: "this" }],
      }),
      ...Object.fromEntries(CASES.map(([path]) => [`layouts/${path}.json`, form(`/${path}`)])),
    }, { routes: (app) => app.all("/near/*", (c) => answer(c.req.raw)) });
  });
  afterAll(async () => {
    await portal[Symbol.asyncDispose]();
    await service[Symbol.asyncDispose]();
  });

  for (const javaScriptEnabled of [true, false]) {
    it(`says "Saved" only if it arrived, ${javaScriptEnabled ? "with" : "without"} JavaScript`, async () => {
      await using page = await open(portal, "/?layout=cheese", { javaScriptEnabled });
      for (const [path, arrivesInBrowser] of CASES) {
        // The server sees the status of a redirect, and follows a permanent one with the write.
        const arrives = arrivesInBrowser || (!javaScriptEnabled && path.endsWith("301"));
        stored.length = 0;
        await page.goto(`${portal.origin}/?layout=${path}`);
        if (javaScriptEnabled) await page.locator("html[data-ready]").waitFor();
        await page.getByLabel("Name").fill("Ada");
        await page.getByRole("button", { name: "Save" }).click();
        assertMatch(
          await page.getByText(/saved/i).first().innerText(),
          arrives ? /^Saved/ : /not have been|Nothing was/,
        );
        assertEquals(
          [path, stored, await page.getByLabel("Name").inputValue()],
          arrives ? [path, ["Ada"], ""] : [path, [], "Ada"],
        );
      }
    });

    it(`is answered in a declared charset, ${javaScriptEnabled ? "with" : "without"} JavaScript`, async () => {
      await using page = await open(portal, "/?layout=cheese", { javaScriptEnabled });
      await page.getByRole("button", { name: "Save" }).click();
      await eventually(async () =>
        assertEquals(await page.getByLabel("Name").inputValue(), "Käse")
      );
    });
  }
});
