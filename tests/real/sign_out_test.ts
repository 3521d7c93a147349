import { PASSWORD, startWithAccounts } from "../support/accounts.ts";
import { layoutOf } from "../support/portal.ts";
import { afterAll, beforeAll, describe, it } from "../support/std.ts";
import { startFirefox } from "./support/firefox.ts";
import { Tab } from "./support/tab.ts";
import { startWebKit } from "./support/webkit.ts";

const files = {
  "layouts/main.json": layoutOf([]),
  "layouts/notes.json": layoutOf([{ resourceURL: "note" }], { access: "user" }),
  "svc/note.html": "<p>Guarded</p>",
};

// Each browser has rules of its own for the pages that it keeps in memory.
for (const [browser, start] of [["Firefox", startFirefox], ["WebKit", startWebKit]]) {
  describe(`Back after a sign-out in ${browser}`, () => {
    let driver;
    beforeAll(async () => driver = await start());
    afterAll(() => driver?.close());

    it("asks for a sign-in, and shows nothing that is guarded", async () => {
      await using portal = await startWithAccounts(files, { ada: [] });
      const tab = new Tab(driver);
      await tab.open(`${portal.origin}/?layout=notes`);
      await tab.fill("input", "User name", "ada");
      await tab.fill("input", "Password", PASSWORD);
      await tab.navigate(() => tab.click("button", "Sign in"));
      await tab.shows("main p", ["Guarded"]);
      await tab.navigate(() => tab.click("button", "Sign out"));
      await tab.back();
      await tab.shows("h1", ["Sign in"]);
    });
  });
}
