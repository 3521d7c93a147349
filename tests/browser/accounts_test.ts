import { enterAccount, startWithAccounts } from "../support/accounts.ts";
import { accessibilityViolations, useBrowser } from "../support/browser.ts";
import { layoutOf } from "../support/portal.ts";
import { afterAll, assertEquals, beforeAll, describe, it } from "../support/std.ts";

const form = { rowId: "add", type: "pong-form", resourceURL: "notes" };
const table = { rowId: "list", type: "pong-table", resourceURL: "notes" };
const files = {
  "layouts/main.json": layoutOf([]),
  "layouts/page.json": layoutOf([form, table], { access: "user" }),
  "layouts/view.json": layoutOf([form, table].map((view) => ({ ...view, access: "user" }))),
  "layouts/data.json": layoutOf([form, table]),
  "svc/notes/collection.json": { access: "user", fields: ["text"], seed: "seed.json" },
  "svc/notes/seed.json": [{ text: "Guarded row" }],
};

describe("an account in a browser", () => {
  const open = useBrowser();
  let portal;
  beforeAll(async () => portal = await startWithAccounts(files, { ada: [] }));
  afterAll(() => portal[Symbol.asyncDispose]());
  const openAt = (layout, options) =>
    open(portal, `/auth/login?return=${encodeURIComponent(`/?layout=${layout}`)}`, options);

  it("shows no guarded row on Back after the sign-out", async () => {
    await using page = await openAt("page");
    assertEquals(await accessibilityViolations(page), []);
    await enterAccount(page, "ada");
    await page.getByText("Guarded row").waitFor();
    await page.locator("form[action$='auth/logout']").evaluate((form) => form.requestSubmit());
    await page.getByRole("link", { name: "Sign in" }).waitFor();
    await page.goBack();
    await page.getByRole("heading", { name: "Sign in" }).waitFor();
  });

  const cases = [["page", false], ["view", false], ["data", false], ["page", true]];
  for (const [guarded, javaScriptEnabled] of cases) {
    const how = `${javaScriptEnabled ? "with" : "without"} JavaScript`;
    it(`loses no typing when the sign-in to a guarded ${guarded} ends, ${how}`, async () => {
      await using page = await openAt(guarded, { javaScriptEnabled });
      await enterAccount(page, "ada");
      const text = `"Käse" <${guarded}> ${how}`;
      if (javaScriptEnabled) await page.locator("html[data-ready]").waitFor();
      const field = page.locator("#addContenttext");
      await field.fill(text);
      await page.context().clearCookies();
      await field.press("Enter");

      const opening = page.context().waitForEvent("page");
      await page.getByRole("link", { name: "Sign in again" }).click();
      const tab = await opening;
      await enterAccount(tab, "ada");
      await tab.getByRole("heading", { name: "You are signed in" }).waitFor();
      await tab.close();
      if (javaScriptEnabled) await field.press("Enter");
      else await page.getByRole("button", { name: "Send again" }).click();
      await page.locator("#listContent").getByText(text).waitFor();
    });
  }
});
