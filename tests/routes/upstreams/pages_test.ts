import { behindMount, throughMount } from "../../../core/site/mounts.ts";
import { openSite } from "../../../core/site/site.ts";
import { tempFolder } from "../../support/folder.ts";
import { Visitor } from "../../support/login.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { startService } from "../../support/service.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../../support/std.ts";

/** A PoNG backend that serves its own layouts, and has a login of its own. */
function backend(request) {
  const { pathname } = new URL(request.url);
  const isKnown = request.headers.get("cookie")?.includes("sid=42");
  if (pathname === "/login") {
    return new Response("Login OK", { headers: { "set-cookie": "sid=42; Path=/; HttpOnly" } });
  }
  if (pathname === "/logout") {
    return new Response("", { headers: { "set-cookie": "sid=; Path=/; Max-Age=0" } });
  }
  if (pathname === "/svc/layout/main/structure") {
    const hidden = { title: "For admins", access: ["admin"] };
    return Response.json(layoutOf([{ resourceURL: "svc/inbox" }, hidden]), {
      headers: { "set-cookie": "seen=1", "x-protect": "token" },
    });
  }
  if (pathname === "/svc/inbox/html" && isKnown) {
    return new Response("<p>Your inbox</p>", { headers: { "content-type": "text/html" } });
  }
  return new Response("Unauthorized", { status: pathname.endsWith("/html") ? 401 : 404 });
}

describe("a backend mounted at the root", () => {
  for (const basePath of ["", "/tools"]) {
    it(`keeps its own login, also while a page renders at ${basePath}/`, async () => {
      await using service = startService(backend);
      const upstreams = { "/": { url: service.url } };
      await using portal = await startPortal({
        "site.json": { basePath, dialect: "pong-2", upstreams },
      });
      const visitor = new Visitor();
      visitor.cookies.set("topspin-session", "%7B%7D");
      const page = () => visitor.text(portal, `${basePath}/`);
      assertMatch(await page(), /Unauthorized/);
      // Set by the layout's reply a moment before.
      assertEquals(service.requests.at(-1).headers.cookie, "seen=1");
      await visitor.request(portal, `${basePath}/login`, { method: "POST", body: "userid=a" });
      assertMatch(await page(), /Your inbox/);
      const { headers } = service.requests.at(-1);
      assertEquals([headers.cookie, headers["x-protect"]], ["sid=42; seen=1", "token"]);
      await visitor.request(portal, `${basePath}/logout`, { method: "POST" });
      assertNotMatch(await page(), /Your inbox/);
    });
  }

  it("yields to the site's own files", async () => {
    await using service = startService(() => new Response("theirs"));
    await using portal = await startPortal({
      "site.json": { upstreams: { "/": { url: service.url } } },
      "svc/a/index.html": "ours",
    });
    const texts = ["/svc/a", "/svc/b", "/healthz", "/site.json"].map((path) => portal.text(path));
    assertEquals(await Promise.all(texts), ["ours", "theirs", "ok", "theirs"]);
  });

  it("guards the site's resources with its rule, but not its pictures", async () => {
    await using service = startService();
    await using portal = await startPortal({
      "site.json": { upstreams: { "/": { url: service.url, access: "user" } } },
      "svc/a/pong-table.json": {},
      "static/logo.svg": "<svg/>",
    });
    const { status } = await portal.request("/svc/a/pong-table");
    assertEquals([status, await portal.text("/logo.svg")], [401, "<svg/>"]);
  });

  it("takes the rules of its views if it states none", async () => {
    await using service = startService();
    await using portal = await startPortal({
      "site.json": { upstreams: { "/": { url: service.url } } },
      "layouts/main.json": layoutOf([{ resourceURL: `${service.url}/pay`, access: "user" }]),
    });
    assertEquals((await portal.request("/PAY/rows")).status, 401);
    assertEquals(service.requests, []);
  });

  it("has the forbidden views of its layouts held back", async () => {
    await using service = startService(backend);
    await using portal = await startPortal({
      "site.json": { upstreams: { "/": { url: service.url } } },
    });
    const reply = await portal.request("/svc/layout/main/structure");
    assertEquals(await reply.json(), layoutOf([{ resourceURL: "svc/inbox" }]));
    assertEquals(reply.headers.get("x-protect"), "token");
    assertNotMatch(await portal.text(), /For admins/);
  });
});

describe("an upstream behind a listening portal", () => {
  it("takes a large upload, and sends a large reply whole", async () => {
    await using service = startService((request) => new Response(request.body));
    await using portal = await startPortal({
      "site.json": { upstreams: { "/svc/a": { url: service.url } } },
    });
    const body = "x".repeat(3_000_000);
    const reply = await fetch(`${portal.origin}/svc/a`, { method: "PUT", body });
    assertEquals((await reply.text()).length, body.length);
    assertEquals(service.requests[0].headers["content-length"], "3000000");
  });

  it("is let go when the visitor leaves", async () => {
    const left = Promise.withResolvers();
    const start = (controller) => controller.enqueue(new Uint8Array(10));
    await using service = startService(() =>
      new Response(new ReadableStream({ start, cancel: left.resolve }))
    );
    await using portal = await startPortal({
      "site.json": { upstreams: { "/svc/a": { url: service.url } } },
    });
    await (await fetch(`${portal.origin}/svc/a`)).body.cancel();
    await left.promise;
    assertEquals(portal.logs, []);
  });
});

describe("an upstream in a page", () => {
  it("is not followed to another origin", async () => {
    await using other = startService();
    await using service = startService(() => Response.redirect(other.url));
    await using portal = await startPortal({
      "site.json": { upstreams: { "/svc/a": { url: service.url } } },
      "layouts/main.json": layoutOf([{ resourceURL: `${service.url}/x` }]),
    });
    assertMatch(await portal.text(), /redirects to an address that is not allowed/);
    assertEquals([service.requests.length, other.requests.length], [1, 0]);
  });

  it("has addresses that are rooted and free of its credentials", () => {
    using folder = tempFolder({ "site.json": { upstreams: { "/": { url: "${env.URL}" } } } });
    const site = openSite(folder.path, { env: () => "https://me:s3cret@a.test/" });
    assertEquals(behindMount(site, "/x"), "https://a.test/x");
    const urls = ["", "?q", "//b.test", ".b.test"].map((rest) => `https://a.test${rest}`);
    assertEquals(urls.map((url) => throughMount(site, url)), ["/", "/?q", "/b.test", urls[3]]);
  });
});
