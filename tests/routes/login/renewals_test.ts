import { signedIn, startProvider } from "../../support/login.ts";
import { layoutOf } from "../../support/portal.ts";
import { startService } from "../../support/service.ts";
import { assert, assertEquals, assertFalse, describe, it } from "../../support/std.ts";

const siteFor = (service) => ({
  "site.json": {
    upstreams: {
      "/svc/api": {
        url: service.url,
        access: "public",
        headers: { Authorization: "Bearer ${user.token}", "X-User": "${user.id}" },
      },
    },
  },
  "layouts/main.json": layoutOf([{ resourceURL: "svc/api/a" }, { resourceURL: "svc/api/b" }]),
});
const tokenOf = ({ headers }) => headers.authorization?.replace("Bearer ", "");

/** Runs `check` with the clock of portal and provider ten minutes ahead. */
async function later(check) {
  const { now } = Date;
  Date.now = () => now() + 600_000;
  try {
    await check();
  } finally {
    Date.now = now;
  }
}

describe("the visitor's token", () => {
  it("reaches the upstream, also while a page renders, and never the browser", async () => {
    await using service = startService();
    await using provider = await startProvider();
    await using portal = await provider.portal(siteFor(service));
    const visitor = await signedIn(portal, "editor");
    const seen = await visitor.text(portal) + await visitor.text(portal, "/svc/api/c");
    assertEquals(service.requests.length, 3);
    for (const request of service.requests) {
      assertEquals((await provider.oidc.AccessToken.find(tokenOf(request))).accountId, "editor");
      assertEquals([request.headers["x-user"], request.headers.cookie], ["editor", undefined]);
      assertFalse((seen + visitor.cookie).includes(tokenOf(request)));
    }
  });

  it("cannot be made up by someone who has not signed in", async () => {
    await using service = startService();
    await using provider = await startProvider();
    await using portal = await provider.portal(siteFor(service));
    await portal.text("/svc/api/a", { headers: { authorization: "Bearer x", "x-user": "admin" } });
    const [{ headers }] = service.requests;
    assertEquals([headers.authorization, headers["x-user"]], [undefined, undefined]);
  });

  it("is renewed once for requests that come together", async () => {
    await using service = startService();
    await using provider = await startProvider({ tokenSeconds: 300 });
    await using portal = await provider.portal(siteFor(service));
    await using second = await provider.portal(siteFor(service));
    const visitor = await signedIn(portal, "editor");
    await later(async () => {
      await Promise.all(["/", "/", "/svc/api/c"].map((path) => visitor.text(portal, path)));
      await visitor.text(second);
      const tokens = new Set(service.requests.map(tokenOf));
      assertEquals([service.requests.length, tokens.size], [7, 1]);
      assert(await provider.oidc.AccessToken.find([...tokens][0]));
    });
    assertEquals(provider.requests.filter((url) => url === "/token").length, 2);
  });

  it("ends the sign-in when it is due and cannot be renewed", async () => {
    await using service = startService();
    await using provider = await startProvider({ tokenSeconds: 300 });
    await using portal = await provider.portal(siteFor(service));
    const revoked = await signedIn(portal, "editor");
    await revoked.text(portal);
    const { grantId } = await provider.oidc.AccessToken.find(tokenOf(service.requests[0]));
    await (await provider.oidc.Grant.find(grantId)).destroy();
    provider.givesRefreshTokens = false;
    const unrenewable = await signedIn(portal, "editor");
    await later(async () => {
      for (const visitor of [revoked, unrenewable]) {
        assertFalse((await visitor.text(portal)).includes("Editor Account"));
      }
    });
  });

  it("signs nobody out while the provider is down", async () => {
    await using service = startService();
    await using provider = await startProvider({ tokenSeconds: 300 });
    await using portal = await provider.portal(siteFor(service));
    const visitor = await signedIn(portal, "editor");
    provider.isDown = true;
    await later(async () => assert((await visitor.text(portal)).includes("Editor Account")));
    assertEquals(portal.logs.filter(({ message }) => /Cannot renew/.test(message)).length, 1);
  });
});
