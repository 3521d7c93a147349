import { hashPassword, isPassword } from "../../../core/accounts/password.ts";
import { ConfigError } from "../../../core/config/problem.ts";
import {
  addAccounts,
  PASSWORD,
  signedInAs,
  startWithAccounts,
  withAccounts,
} from "../../support/accounts.ts";
import { changeEvents, describeOnBothDatabases } from "../../support/collections.ts";
import { Visitor } from "../../support/login.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { startService } from "../../support/service.ts";
import {
  assert,
  assertEquals,
  assertFalse,
  assertMatch,
  assertNotEquals,
  assertNotMatch,
  assertRejects,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";

const auth = { accounts: true, addressHeader: "x-from" };
const files = {
  "site.json": { auth, limits: { failedSignIns: 2 } },
  "layouts/main.json": layoutOf([]),
  "layouts/admin.json": layoutOf([], { access: ["admin"] }),
};
const adminStatus = async (visitor, portal) =>
  (await visitor.request(portal, "/svc/layout/admin/structure")).status;
const tryAs = (portal, username, password, from = "192.0.2.1") =>
  portal.post("/auth/login", { username, password }, { "x-from": from });

describeOnBothDatabases("Accounts", (newSite) => {
  /** Two instances of a site that has no collections. */
  async function twoInstances(users) {
    const stack = new AsyncDisposableStack();
    const site = stack.use(await newSite(files));
    const start = async () =>
      stack.use(await startPortal({}, { folder: site.path, env: site.env }));
    const [one, two] = [await start(), await start()];
    await addAccounts(site.path, users, site.env);
    const edit = (work) => withAccounts(site.path, site.env, work);
    return { site, one, two, edit, [Symbol.asyncDispose]: () => stack.disposeAsync() };
  }

  it("say what to run while there is none, then sign in by name in any case", async () => {
    await using run = await twoInstances({});
    const { site, one, two } = run;
    assertStringIncludes(await one.text("/auth/login"), "deno task user add");
    await addAccounts(site.path, { "Zoë": ["admin"] }, site.env);
    assertNotMatch(await one.text("/auth/login"), /deno task/);

    const visitor = new Visitor();
    const login = (await one.request("/?layout=admin")).headers.get("location");
    const reply = await visitor.post(one, login, { username: " ZOE\u0308 ", password: PASSWORD });
    assertEquals(reply.headers.get("location"), "/?layout=admin");
    assertMatch(reply.headers.get("set-cookie"), /Max-Age=28800; Path=\/; HttpOnly; SameSite=Lax/);
    assertStringIncludes(await visitor.text(two, "/?layout=admin"), "Zoë");
    const stored = await run.edit((_, database) =>
      database.query("SELECT token FROM topspin_sessions")
    );
    assertFalse(visitor.cookie.includes(stored[0].token));
  });

  it("lose a role, or their sign-in, at once on every instance", async () => {
    await using run = await twoInstances({ ada: ["admin"] });
    const { site, one, two, edit } = run;
    const visitor = await signedInAs(one, "ada");
    const statuses = () => Promise.all([one, two].map((portal) => adminStatus(visitor, portal)));
    assertEquals(await statuses(), [200, 200]);
    await edit((accounts) => accounts.change("ada", { roles: [] }));
    assertEquals(await statuses(), [403, 403]);
    await edit((accounts) => accounts.remove("ada"));
    await addAccounts(site.path, { ada: ["admin"] }, site.env);
    assertEquals(await statuses(), [401, 401]);
  });

  it("void a copy of the cookie at the sign-out, and no other browser's", async () => {
    await using run = await twoInstances({ ada: ["admin"] });
    const [visitor, other] = [await signedInAs(run.one, "ada"), await signedInAs(run.one, "ada")];
    const copy = Object.assign(new Visitor(), { cookies: new Map(visitor.cookies) });
    await visitor.post(run.one, "/auth/logout");
    assertEquals(visitor.cookie, "");
    assertEquals([await adminStatus(copy, run.two), await adminStatus(other, run.two)], [401, 200]);
  });

  it("limit the tries for an address, and for a name on all instances", async () => {
    await using run = await twoInstances({ ada: [], bo: [] });
    const { one, two } = run;
    const statusesOf = async (replies) =>
      (await Promise.all(replies)).map(({ status }) => status).sort();
    const atOnce = [1, 2, 3, 4].map(() => tryAs(one, "ada", "wrong"));
    assertEquals(await statusesOf(atOnce), [403, 403, 429, 429]);
    assertEquals((await tryAs(one, "bo", PASSWORD)).status, 429);
    const elsewhere = [2, 3, 4].map((host) => tryAs(two, "ADA", "wrong", `192.0.2.${host}`));
    assertEquals(await statusesOf(elsewhere), [403, 403, 429]);
    const locked = await tryAs(one, "ada", PASSWORD, "192.0.2.5");
    assertEquals(locked.status, 429);
    assert(Number(locked.headers.get("retry-after")) > 0);
    for (let i = 0; i < 5; i++) {
      assertEquals((await tryAs(one, "bo", PASSWORD, "192.0.2.6")).status, 303);
    }
  });
});

describe("signing in to an account", () => {
  it("answers alike for a wrong password and an unknown name", async () => {
    await using portal = await startWithAccounts(files, { ada: [] });
    const answerTo = async (name, from) => {
      const reply = await tryAs(portal, name, "wrong", from);
      const page = (await reply.text()).replace(/nonce="[^"]*"/g, "").replace(
        `value="${name}"`,
        "",
      );
      return [reply.status, [...reply.headers.keys()], page];
    };
    assertEquals(await answerTo("ada", "192.0.2.1"), await answerTo("eve", "192.0.2.2"));
  });

  it("takes odd posts calmly, and none from another site", async () => {
    await using portal = await startWithAccounts({ ...files, "site.json": { auth } }, { ada: [] });
    const odd = await tryAs(portal, '"><b>\0', "x".repeat(100_000));
    assertEquals(odd.status, 403);
    assertNotMatch(await odd.text(), /"><b>/);
    assertEquals((await portal.request("/auth/login", { method: "POST", body: "{" })).status, 403);
    const fields = { username: "ada", password: PASSWORD };
    const foreign = await portal.post("/auth/login", fields, { "sec-fetch-site": "cross-site" });
    assertEquals([foreign.status, foreign.headers.has("set-cookie")], [403, false]);
    const away = await portal.post("/auth/login?return=//other.test", fields);
    assertEquals(away.headers.get("location"), "/");
  });

  it("has the fields that password managers know, in the visitor's language", async () => {
    const site = { ...files, "site.json": { auth, basePath: "/tools" } };
    await using portal = await startWithAccounts(site, { ada: [] });
    const page = await portal.text("/tools/auth/login?lang=DE");
    assertMatch(page, /Benutzername.*autocomplete="username".*autocomplete="current-password"/s);
    assertNotMatch(page, /<script/);
    const visitor = await signedInAs(portal, "ada", "/tools");
    const form = await visitor.text(portal, "/tools/auth/password");
    assertMatch(form, /value="ada" autocomplete="username".*current-password.*new-password/s);
  });

  it("lets visitors change their password, which ends their other sign-ins", async () => {
    await using portal = await startWithAccounts(files, { ada: ["admin"] });
    const [visitor, other] = [await signedInAs(portal, "ada"), await signedInAs(portal, "ada")];
    const change = (current, password, repeated = password) =>
      visitor.post(portal, "/auth/password", { current, password, repeated });
    assertStringIncludes(await (await change("wrong", "a new password")).text(), "is wrong");
    assertStringIncludes(await (await change(PASSWORD, "short")).text(), "8 to 1000");
    assertStringIncludes(await (await change(PASSWORD, "a new password", "b")).text(), "differ");
    assertEquals(await adminStatus(other, portal), 200);

    const done = (await change(PASSWORD, "a new password")).headers.get("location");
    assertStringIncludes(await visitor.text(portal, done), "Password changed");
    assertEquals([await adminStatus(visitor, portal), await adminStatus(other, portal)], [
      200,
      401,
    ]);
    assertEquals((await tryAs(portal, "ada", "a new password")).status, 303);
    assertMatch((await other.request(portal, "/auth/password")).headers.get("location"), /login/);
  });

  it("ends a live stream once the account is gone", async () => {
    const notes = { "svc/notes/collection.json": { access: "user", fields: ["text"] } };
    await using portal = await startWithAccounts({ ...files, ...notes }, { ada: [], bo: [] });
    const [ada, bo] = [await signedInAs(portal, "ada"), await signedInAs(portal, "bo")];
    await using events = changeEvents(await ada.request(portal, "/svc/notes/_live?revision=0"));
    await bo.post(portal, "/svc/notes", { text: "One" });
    assert(await events.next());
    await withAccounts(portal.site.path, {}, (accounts) => accounts.remove("ada"));
    await bo.post(portal, "/svc/notes", { text: "Two" });
    assertEquals(await events.next(), undefined);
  });

  it("marks what may only be read, lets nothing be stored, and leads links to the sign-in", async () => {
    await using service = startService(() =>
      Response.json([], { headers: { "cache-control": "max-age=60" } })
    );
    const access = { read: "user", write: ["editor"] };
    await using portal = await startWithAccounts({
      "site.json": {
        auth,
        upstreams: { "/svc/a": { url: service.url, access }, "/svc/b": { url: service.url } },
      },
      "layouts/main.json": layoutOf(["b", "c"].map((name) => ({ resourceURL: name, access }))),
      "svc/c/rows.json": [],
    }, { reader: [], editor: ["editor"] });
    for (const [name, flag] of [["reader", "1"], ["editor", null]]) {
      const visitor = await signedInAs(portal, name);
      for (const path of ["/svc/a/rows", "/svc/b/rows", "/svc/c/rows"]) {
        const reply = await visitor.request(portal, path);
        assertEquals([path, await reply.json(), reply.headers.get("topspin-read-only")], [
          path,
          [],
          flag,
        ]);
        assertEquals(reply.headers.get("cache-control"), "private, no-store");
      }
    }
    const { signInURL } = await (await portal.request("/svc/a/rows")).json();
    assertEquals(signInURL, "/auth/login?return=%2Fauth%2Fdone");
    const opened = await portal.request("/svc/c/rows?x=1", {
      headers: { "sec-fetch-mode": "navigate" },
    });
    assertEquals(opened.headers.get("location"), "/auth/login?return=%2Fsvc%2Fc%2Frows%3Fx%3D1");
  });

  it("is either with accounts or at a provider", async () => {
    const refuses = (auth, words) =>
      assertRejects(() => startPortal({ "site.json": { auth } }), ConfigError, words);
    await refuses({ accounts: true, issuer: "https://id.example" }, '"issuer" beside "accounts"');
    await refuses({ accounts: false }, 'or else "accounts": true');
  });

  it("keeps a password as a salted scrypt hash, whichever way its accents are spelt", async () => {
    assertMatch(await hashPassword("x"), /^\$scrypt\$ln=15,r=8,p=3\$[\w+/]{22}\$[\w+/]{43}$/);
    const hash = () => hashPassword("caf\u00e9", { ln: 4, r: 8, p: 1 });
    assertNotEquals(await hash(), await hash());
    assert(await isPassword("cafe\u0301", await hash()));
    assertFalse(await isPassword("cafe", await hash()));
  });
});
