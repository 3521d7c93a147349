// What real providers send, from a stand-in that says what each test tells it to.

import { randomBytes } from "node:crypto";
import { generateKeyPair, SignJWT } from "jose";
import { GROUPS, LOGIN_ENV, Visitor } from "../../support/login.ts";
import { layoutOf, startPortal } from "../../support/portal.ts";
import { assertEquals, assertLess, assertMatch, describe, it } from "../../support/std.ts";

const { privateKey } = await generateKeyPair("RS256");
const jwt = (claims) =>
  new SignJWT(claims).setProtectedHeader({ alg: "RS256" }).setIssuedAt().setExpirationTime("1h")
    .sign(privateKey);
const page = (role) => ({ "layouts/admin.json": layoutOf([], { access: [role] }) });
const NGINX_HEADER_BYTES = 4096;

async function start({ id = {}, access = {}, refresh = "r", refusal, auth, files, sendsToken }) {
  const stack = new AsyncDisposableStack();
  const server = stack.use(Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, answer));
  const issuer = `http://127.0.0.1:${server.addr.port}`;

  async function answer(request) {
    if (request.method === "GET") {
      return Response.json({
        issuer,
        authorization_endpoint: `${issuer}/a`,
        token_endpoint: `${issuer}/t`,
      });
    }
    const code = (await request.formData()).get("code");
    if (!code) return Response.json({ error: refusal }, { status: 400 });
    return Response.json({
      token_type: "Bearer",
      expires_in: 300,
      refresh_token: refresh,
      access_token: await jwt(access),
      id_token: await jwt({ iss: issuer, aud: "portal", sub: "ada", nonce: code, ...id }),
    });
  }

  const headers = { Authorization: "Bearer ${user.token}" };
  const upstreams = sendsToken ? { "/svc/api": { url: issuer, access: "user", headers } } : {};
  const site = {
    ...page("admin"),
    ...files,
    "site.json": { upstreams, auth: { issuer, clientId: "portal", ...auth } },
  };
  const portal = stack.use(await startPortal(site, { env: LOGIN_ENV }));
  const visitor = new Visitor();
  const begin = async () =>
    new URL((await visitor.request(portal, "/auth/login")).headers.get("location")).searchParams;
  const asked = await begin();
  const callback = await visitor.request(
    portal,
    `/auth/callback?state=${asked.get("state")}&code=${asked.get("nonce")}`,
  );
  return {
    portal,
    visitor,
    begin,
    headerBytes: [...callback.headers].flat().join(": ").length,
    status: async (who = visitor) =>
      (await who.request(portal, "/svc/layout/admin/structure")).status,
    [Symbol.asyncDispose]: () => stack.disposeAsync(),
  };
}

describe("a provider", () => {
  it("may name the roles in the access token only, as Keycloak does", async () => {
    const auth = { rolesClaim: "realm_access.roles" };
    await using run = await start({ auth, access: { realm_access: { roles: ["admin"] } } });
    assertEquals([await run.status(), run.portal.logs], [200, []]);
  });

  it("is reported when the roles claim is absent, or stands for too many groups", async () => {
    await using absent = await start({ id: { groups: ["admin"] } });
    assertMatch(absent.portal.logs[0].message, /no claim "roles".*there are: .*groups/);
    for (const id of [{ _claim_names: { groups: "src1" } }, { hasgroups: true }]) {
      await using overage = await start({ id, auth: { rolesClaim: "groups" } });
      assertMatch(overage.portal.logs[0].message, /groups overage/);
    }
  });

  it("may send hundreds of groups, of which those that the site names are kept", async () => {
    const role = "/Vertrieb/Süd";
    const layout = JSON.stringify(page(role)["layouts/admin.json"]).replace("ü", "\\u00fc");
    await using run = await start({
      id: { roles: [...GROUPS, role] },
      files: { "layouts/admin.json": layout },
    });
    assertEquals(await run.status(), 200);
    assertLess(run.visitor.cookie.length, 500);
  });

  it("may send 3 kB of tokens, and the reply still fits nginx's default buffer", async () => {
    await using run = await start({
      sendsToken: true,
      id: { roles: ["admin", ...GROUPS.slice(0, 80)] },
      access: { padding: randomBytes(900).toString("base64") },
      refresh: randomBytes(750).toString("base64url"),
    });
    assertEquals(await run.status(), 200);
    assertLess(run.headerBytes, NGINX_HEADER_BYTES);
  });

  it("gets one value for prompt, also after a sign-out", async () => {
    await using run = await start({ auth: { parameters: { prompt: "select_account" } } });
    assertEquals((await run.begin()).getAll("prompt"), ["select_account"]);
    await run.visitor.post(run.portal, "/auth/logout");
    assertEquals((await run.begin()).getAll("prompt"), ["login"]);
  });

  it("ends the sign-in when a renewal needs the visitor, but not when it is out of order", async () => {
    const statuses = {
      interaction_required: 401,
      consent_required: 401,
      temporarily_unavailable: 200,
    };
    for (const [refusal, status] of Object.entries(statuses)) {
      await using run = await start({ refusal, sendsToken: true, id: { roles: "admin" } });
      const { now } = Date;
      Date.now = () => now() + 600_000;
      assertEquals([refusal, await run.status().finally(() => Date.now = now)], [refusal, status]);
    }
  });

  it("leaves no use in a copy of the cookie after a sign-out, given a database", async () => {
    const files = { "svc/notes/collection.json": { access: "user", fields: ["text"] } };
    await using run = await start({ files, id: { roles: "admin" } });
    const copy = Object.assign(new Visitor(), { cookies: new Map(run.visitor.cookies) });
    assertEquals(await run.status(copy), 200);
    await run.visitor.post(run.portal, "/auth/logout");
    assertEquals(await run.status(copy), 401);
  });
});
