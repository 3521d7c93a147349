import { startPongSite } from "../pong/backend.ts";
import { accessibilityViolations, eventually, useBrowser } from "../support/browser.ts";
import { startService } from "../support/service.ts";
import {
  afterAll,
  assertEquals,
  assertMatch,
  assertStringIncludes,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";

const param = {
  authDomain: "id.example",
  moduleJS: "js/provider.js",
  requireJS: ["js/library.js"],
  loginRedirect: "index.html?welcome=1",
  checkLoginInterval: "50",
  changePasswordURL: "yes",
  registgerURL: "yes",
  userPages: { Profile: "user/profile" },
  authorizeAt: "/?from=provider#access=A1&id=I1",
};
const replies = {
  "/js/library.js":
    "var inAddress = (key) => new URLSearchParams(location.hash.slice(1)).get(key) || false;",
  "/js/provider.js": `
    function mSec_Login(param) { location.href = param.authorizeAt }
    function mSec_Logout() { sessionStorage.cookiesAtLogout = document.cookie; sec2Logout() }
    function mSec_ChangePassword(param, email) { document.title = email }
    function mSec_getUserId(user) { return user.name }
    function mSec_getAccessTokenFrmURL() { return inAddress("access") }
    function mSec_getIdTokenfromURL() { return inAddress("id") }
    function mSec_isAuthenticated(param, token, answer) {
      if (self.refusal) answer(null, { statusText: self.refusal });
      else answer(token && { name: "<ann> " + token.accessToken + token.idToken, email: "ann@shop.example" });
      self.checks = (self.checks ?? 0) + 1;
    }`,
  "/r/html": "Stock",
};

describe("pong-security2", () => {
  const open = useBrowser();
  let site, other;
  beforeAll(async () => {
    other = startService(() => new Response("Other"));
    site = await startPongSite({ upstreams: { "/other": { url: other.url, access: "public" } } });
  });
  afterAll(() => Promise.all([site, other].map((server) => server[Symbol.asyncDispose]())));
  const button = (page, name) => page.getByRole("button", { name });

  async function signedIn() {
    const rows = [{ resourceURL: "r" }, { resourceURL: "other" }];
    site.serve(
      { header: { modules: [{ id: "S", type: "pong-security2", param }] }, rows },
      replies,
    );
    const page = await open(site);
    await button(page, "Register").waitFor();
    await button(page, "Sign in").press("Enter");
    await button(page, "<ann> A1I1").waitFor();
    return page;
  }

  it("keeps the tokens from the address, for that backend alone", async () => {
    await using page = await signedIn();
    assertEquals(page.url(), `${site.origin}/index.html?welcome=1`);
    for (const path of ["/svc/layout/main", "/r/html"]) {
      const { headers } = site.requests.findLast(({ url }) => url.startsWith(path));
      assertEquals([headers.authorization, headers["id-jwt"]], ["Bearer A1", "I1"]);
      assertStringIncludes(headers.cookie, "pongSec2IdTkn=I1");
    }
    const { headers } = other.requests.at(-1);
    assertEquals([headers.authorization, headers["id-jwt"], headers.cookie], [
      undefined,
      undefined,
      undefined,
    ]);
    assertEquals(await page.locator(".warnings").count(), 0);
    const reply = await site.request("/", { headers: { cookie: "pongSec2XsTkn=A1" } });
    assertMatch(
      reply.headers.get("content-security-policy"),
      /default-src [^;]*https:\/\/id\.example/,
    );
    assertMatch(reply.headers.get("cache-control"), /no-store/);
  });

  it("has a menu of the user's pages, a new password and the sign-out", async () => {
    await using page = await signedIn();
    await button(page, "<ann>").press("Enter");
    assertEquals(await accessibilityViolations(page), []);
    assertMatch(
      await page.getByRole("link", { name: "Profile" }).getAttribute("href"),
      /layout=user(\/|%2F)profile$/,
    );
    await button(page, "Change password").press("Enter");
    assertEquals(await page.title(), "ann@shop.example");
    const { loads } = page;
    await button(page, "Sign out").press("Enter");
    await eventually(() => assertEquals(page.loads, loads + 1));
    assertEquals(await page.evaluate("sessionStorage.cookiesAtLogout"), "");
    await button(page, "Sign in").waitFor();
  });

  it("ends the sign-in when the provider refuses it, but not when that is down", async () => {
    await using page = await signedIn();
    await page.evaluate('self.refusal = "Bad Gateway"; self.checks = 0');
    await eventually(async () => assertEquals(await page.evaluate("self.checks > 1"), true));
    assertEquals(await button(page, "<ann>").count(), 1);
    await page.evaluate('self.refusal = "Unauthorized"');
    await button(page, "Sign in").waitFor();
    assertEquals(await page.context().cookies(), []);
  });

  it("says so when the site's script is missing", async () => {
    site.serve({ header: { modules: [{ id: "S", type: "pong-security2", param }] } });
    await using page = await open(site);
    await page.getByText("js/provider.js did not load").waitFor();
  });
});
