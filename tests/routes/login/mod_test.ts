import { ConfigError, SetupError } from "../../../core/config/problem.ts";
import { eventually } from "../../support/browser.ts";
import { GROUPS, signedIn, startProvider, Visitor } from "../../support/login.ts";
import { layoutOf } from "../../support/portal.ts";
import {
  afterAll,
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
  beforeAll,
  describe,
  it,
} from "../../support/std.ts";

const files = {
  "layouts/main.json": layoutOf([]),
  "layouts/admin.json": layoutOf([], { access: ["admin"] }),
};
const locationOf = (reply) => reply.headers.get("location");
const adminStatus = async (visitor, portal, base = "") =>
  (await visitor.request(portal, `${base}/svc/layout/admin/structure`)).status;

describe("signing in", () => {
  let provider, portal;
  beforeAll(async () => portal = await (provider = await startProvider()).portal(files));
  afterAll(async () => {
    await portal[Symbol.asyncDispose]();
    await provider[Symbol.asyncDispose]();
  });

  it("leads from a guarded page to the provider, with PKCE, and back", async () => {
    const visitor = new Visitor();
    const login = locationOf(await visitor.request(portal, "/?layout=admin&q=%C3%A4"));
    const { searchParams } = new URL(locationOf(await visitor.request(portal, login)));
    assertEquals(searchParams.get("code_challenge_method"), "S256");
    const back = locationOf(await visitor.signIn(portal, "admin", login));
    assertEquals(back, "/?layout=admin&q=%C3%A4");
    assertMatch(await visitor.text(portal, back), /Admin &lt;b>Account.*Sign out/);
  });

  it("keeps the sign-in in a cookie that scripts and visitors cannot read", async () => {
    const reply = await new Visitor().signIn(portal, "admin");
    const line = reply.headers.getSetCookie().find((line) => line.startsWith("topspin-login="));
    assertMatch(line, /; Max-Age=28800; Path=\/; HttpOnly; SameSite=Lax$/);
    const parts = line.split(/[=;]/)[1].split(".");
    const decoded = parts.map((part) => atob(part.replaceAll("-", "+").replaceAll("_", "/")));
    assertNotMatch(decoded.join(), /admin/);
  });

  it("marks its cookies Secure behind https", async () => {
    const reply = await portal.request("/auth/login", {
      headers: { "x-forwarded-proto": "https" },
    });
    assertMatch(reply.headers.get("set-cookie"), /; Secure/);
    await using proxied = await provider.portal(files, { auth: { origin: "https://tools.test" } });
    const { searchParams } = new URL(locationOf(await proxied.request("/auth/login")));
    assertEquals(searchParams.get("redirect_uri"), "https://tools.test/auth/callback");
  });

  it("can start on one instance, finish on a second and hold on a third", async () => {
    const auth = { origin: portal.origin };
    await using second = await provider.portal(files, { auth });
    await using third = await provider.portal(files, { auth });
    const visitor = new Visitor();
    await visitor.request(second, await visitor.authorize(portal, "admin"));
    assertEquals(await adminStatus(visitor, third), 200);
  });

  it("takes no cookie that is altered, or sealed by another secret or client", async () => {
    const visitor = await signedIn(portal, "admin");
    await using rekeyed = await provider.portal(files, { env: { TOPSPIN_SECRET: "x".repeat(32) } });
    await using other = await provider.portal(files, { auth: { clientId: "other" } });
    assertEquals(await adminStatus(visitor, rekeyed), 401);
    assertEquals(await adminStatus(visitor, other), 401);
    const sealed = visitor.cookies.get("topspin-login");
    for (const value of [sealed.slice(0, -4), sealed.replace("..", "..A"), "%", "a.b.c.d.e"]) {
      visitor.cookies.set("topspin-login", value);
      assertEquals(await adminStatus(visitor, portal), 401);
    }
  });

  it("ends when its hours are over, even if the browser keeps the cookie", async () => {
    await using brief = await provider.portal(files, { auth: { hours: 0.0002 } });
    const visitor = await signedIn(brief, "admin");
    assert(visitor.cookies.has("topspin-login"));
    await eventually(async () => assertEquals(await adminStatus(visitor, brief), 401));
  });

  it("returns to no place outside the portal", async () => {
    const places = ["https://other.test/", "//other.test", "/\\other.test", "/.//other.test"];
    for (const place of [...places, "javascript:1", "/auth/login", `/?${"a".repeat(5000)}`]) {
      const login = `/auth/login?return=${encodeURIComponent(place)}`;
      assertEquals(locationOf(await new Visitor().signIn(portal, "member", login)), "/", place);
    }
  });

  it("refuses a callback in another browser, and one that comes twice", async () => {
    const [visitor, other] = [new Visitor(), new Visitor()];
    const callback = await visitor.authorize(portal, "admin");
    assertEquals((await other.request(portal, callback)).status, 400);
    other.cookies = new Map(visitor.cookies);
    assertEquals((await visitor.request(portal, callback)).status, 303);
    assertEquals((await other.request(portal, callback)).status, 403);
    assertEquals(await adminStatus(other, portal), 401);
  });

  it("works in two tabs at once, and keeps few attempts", async () => {
    const visitor = new Visitor();
    for (let i = 0; i < 10; i++) await visitor.request(portal, "/auth/login");
    assertEquals(visitor.cookies.size, 4);
    const first = await visitor.authorize(portal, "admin", "/auth/login?return=/?tab=1");
    const second = await visitor.authorize(portal, "admin", "/auth/login?return=/?tab=2");
    assertEquals(locationOf(await visitor.request(portal, first)), "/?tab=1");
    assertEquals(locationOf(await visitor.request(portal, second)), "/?tab=2");
  });

  it("says so when the provider refuses, and offers another try", async () => {
    const reply = await new Visitor().signIn(portal, "unknown", "/auth/login?return=/?layout=a");
    assertEquals(reply.status, 403);
    assertMatch(await reply.text(), /cancelled or refused.*auth\/login\?return=%2F%3Flayout%3Da"/);
  });

  it("spreads many roles over several cookies, and reports too many", async () => {
    await using naming = await provider.portal(files, { auth: { roles: GROUPS } });
    const visitor = await signedIn(naming, "crowded");
    assertEquals([...visitor.cookies.keys()], ["topspin-login", "topspin-login.1"]);
    assertMatch(naming.logs.at(-1).message, /cookie of \d+ bytes.*proxy_buffer_size/);
    assertStringIncludes(await visitor.text(naming), "Many Roles");
    await visitor.signIn(naming, "admin");
    assertEquals(await adminStatus(visitor, naming), 200);
    assertEquals((await new Visitor().signIn(naming, "overfull")).status, 502);
    assertMatch(naming.logs.at(-1).message, /bytes of roles and tokens, wanted at most 11400/);
  });

  it("is undone by signing out, after which the provider asks again", async () => {
    const visitor = await signedIn(portal, "admin");
    const crossSite = { method: "POST", headers: { "sec-fetch-site": "cross-site" } };
    assertEquals((await visitor.request(portal, "/auth/logout", crossSite)).status, 403);
    await visitor.request(portal, "/auth/logout");
    assertEquals(await adminStatus(visitor, portal), 200);
    assertEquals(
      locationOf(await visitor.request(portal, "/auth/logout", { method: "POST" })),
      "/",
    );
    assertEquals(await adminStatus(visitor, portal), 401);
    assertStringIncludes(locationOf(await visitor.request(portal, "/auth/login")), "prompt=login");
  });

  it("can be undone at the provider too", async () => {
    await using ending = await provider.portal(files, { auth: { signOutAtProvider: true } });
    const url = new URL(locationOf(await ending.request("/auth/logout", { method: "POST" })));
    assertEquals(url.origin + url.pathname, `${provider.url}/session/end`);
    assertEquals(url.searchParams.get("post_logout_redirect_uri"), `${ending.origin}/`);
  });

  it("stays under the base path", async () => {
    await using based = await provider.portal({ ...files, "site.json": { basePath: "/tools" } });
    const visitor = new Visitor();
    assertStringIncludes(await visitor.text(based, "/tools/"), 'href="/tools/auth/login?');
    const reply = await visitor.signIn(based, "admin", "/tools/auth/login?return=/toolshed");
    assertEquals(locationOf(reply), "/tools/");
    for (const line of reply.headers.getSetCookie()) assertMatch(line, /Path=\/tools\//);
    assertEquals(await adminStatus(visitor, based, "/tools"), 200);
    const out = await visitor.request(based, "/tools/auth/logout", { method: "POST" });
    assertEquals([locationOf(out), (await based.request("/auth/login")).status], ["/tools/", 404]);
  });

  it("works for a client without a secret", async () => {
    await using open = await startProvider({ isPublic: true });
    await using client = await open.portal(files);
    assertEquals(await adminStatus(await signedIn(client, "admin"), client), 200);
  });

  it("serves public pages while the provider is down, and recovers", async () => {
    await using flaky = await startProvider();
    flaky.isDown = true;
    await using client = await flaky.portal(files);
    assertEquals((await client.request("/")).status, 200);
    assertEquals((await client.request("/auth/login")).status, 502);
    flaky.isDown = false;
    assertEquals(await adminStatus(await signedIn(client, "admin"), client), 200);
  });

  it("gives up on a provider whose reply has no end", async () => {
    const pull = (body) => body.enqueue(new Uint8Array(64 * 1024).fill(32));
    await using endless = Deno.serve(
      { hostname: "127.0.0.1", port: 0, onListen() {} },
      () =>
        new Response(new ReadableStream({ pull }), {
          headers: { "content-type": "application/json" },
        }),
    );
    const auth = { issuer: `http://127.0.0.1:${endless.addr.port}` };
    await using client = await provider.portal(files, { auth });
    assertEquals((await client.request("/auth/login")).status, 502);
    assertMatch(client.logs.at(-2).message, /larger than 1048576 bytes/);
  });

  it("logs why a wrong client secret fails, without the secret", async () => {
    await using wrong = await provider.portal(files, { env: { CLIENT_SECRET: "wrong-s3cret" } });
    const reply = await new Visitor().signIn(wrong, "admin");
    assertEquals(reply.status, 502);
    assertMatch(wrong.logs.at(-1).message, /invalid_client/);
    assertNotMatch(await reply.text() + JSON.stringify(wrong.logs), /s3cret/);
  });

  it("refuses to start with unsafe settings, and says the mend", async () => {
    const refuses = (options, kind, words) =>
      assertRejects(() => provider.portal(files, options), kind, words);
    await refuses({ env: { TOPSPIN_SECRET: "" } }, SetupError, "TOPSPIN_SECRET");
    await refuses({ env: { TOPSPIN_SECRET: "short" } }, SetupError, "wanted 32 or more");
    await refuses({ auth: { issuer: "http://id.test" } }, SetupError, "wanted https");
    const error = await refuses({ auth: { clientSecret: "s3cret" } }, ConfigError, "${env.NAME}");
    assertNotMatch(error.message, /s3cret/);
  });
});
