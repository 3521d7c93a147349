import { accessibilityViolations, useBrowser } from "../support/browser.ts";
import { startProvider } from "../support/login.ts";
import { layoutOf } from "../support/portal.ts";
import { startService } from "../support/service.ts";
import { assertEquals, assertNotMatch, describe, it } from "../support/std.ts";

const header = { logoText: "Tools", linkList: [{ text: "Admin", url: "?layout=admin" }] };
const files = {
  "site.json": { basePath: "/tools" },
  "layouts/main.json": layoutOf([
    { title: "News", decor: "decor", resourceURL: "news" },
    { title: "Drafts", decor: "decor", resourceURL: "drafts", access: ["editor"] },
  ], { header }),
  "layouts/admin.json": layoutOf([], { access: ["admin"], header }),
  "svc/news.html": "<p>For everyone</p>",
  "svc/drafts.html": "<p>For editors</p>",
};

async function enterAccount(page, account) {
  await page.getByLabel("Account").fill(account);
  await page.getByRole("button", { name: "Continue" }).click();
}

describe("signing in with a browser", () => {
  const open = useBrowser();

  for (const javaScriptEnabled of [true, false]) {
    it(`works from the header, ${javaScriptEnabled ? "with" : "without"} JavaScript`, async () => {
      await using provider = await startProvider();
      await using portal = await provider.portal(files);
      const options = { origins: [provider.url], javaScriptEnabled };
      await using page = await open(portal, "/tools/?q=1", options);
      await page.getByRole("link", { name: "Sign in" }).press("Enter");
      await enterAccount(page, "editor");
      await page.getByText("For editors").waitFor();
      assertEquals(page.url(), `${portal.origin}/tools/?q=1`);
      if (javaScriptEnabled) {
        assertNotMatch(await page.evaluate(() => document.cookie), /topspin/);
        assertEquals(await accessibilityViolations(page), []);
      }
      await page.getByRole("button", { name: "Sign out" }).press("Enter");
      await page.getByRole("link", { name: "Sign in" }).waitFor();
      assertEquals(await page.getByText("For editors").count(), 0);
    });
  }

  it("lets someone who lacks a role change account", async () => {
    await using provider = await startProvider();
    await using portal = await provider.portal(files);
    await using page = await open(portal, "/tools/?layout=admin", { origins: [provider.url] });
    await enterAccount(page, "member");
    await page.getByRole("heading", { name: "You are not allowed to see this page" }).waitFor();
    assertEquals(await accessibilityViolations(page), []);
    await page.getByRole("button", { name: "Sign out" }).click();
    await page.getByRole("link", { name: "Admin" }).click();
    await enterAccount(page, "admin");
    await page.getByText("Admin <b>Account</b>").waitFor();
    assertEquals(page.url(), `${portal.origin}/tools/?layout=admin`);
  });

  it("is out of reach of a page that an upstream serves", async () => {
    const html = "<p>Inert</p><script>document.body.textContent = 'Ran'</script>";
    await using service = startService(() =>
      new Response(html, { headers: { "content-type": "text/html" } })
    );
    await using provider = await startProvider();
    await using portal = await provider.portal({
      "site.json": { upstreams: { "/svc/a": { url: service.url } } },
    });
    await using page = await open(portal, "/svc/a");
    assertEquals(await page.evaluate(() => [origin, document.body.innerText]), ["null", "Inert"]);
  });
});
