import { join } from "node:path";
import { addAccounts, enterAccount } from "../support/accounts.ts";
import { eventually, hydrated, useBrowser } from "../support/browser.ts";
import { succeed, task } from "../support/cli.ts";
import { tempFolder } from "../support/folder.ts";
import { startPortal } from "../support/portal.ts";
import { assertEquals, assertMatch, describe, it } from "../support/std.ts";
import { problemsIn } from "../support/validate.ts";
import { SERVICES, startShop } from "./services/mod.ts";

describe("a portal made from a service's own OpenAPI document", () => {
  const open = useBrowser();

  for (const [name, service] of Object.entries(SERVICES)) {
    it(`creates, edits and deletes on ${name}`, async () => {
      await using shop = await startShop(service);
      using parent = tempFolder({});
      const folder = join(parent.path, "portal");
      const report = await succeed(task("init", folder, "--from", shop.url + service.document));
      assertMatch(report, /svc\/players: list, read, create, change, delete/);
      assertEquals(await problemsIn(folder), []);
      await using portal = await startPortal({}, { folder });
      assertEquals((await portal.request("/api/shop/players/")).status, 401);
      await addAccounts(folder, { ada: [] });

      await using page = await open(portal, "/?layout=players");
      const follow = async (role, name, arrives) => {
        await page.getByRole(role, { name, exact: typeof name === "string" }).last().click();
        await page.waitForURL(arrives);
        await hydrated(page);
      };
      await enterAccount(page, "ada");
      await page.getByRole("row").filter({ hasText: "Player 01" }).getByText("North").waitFor();

      await follow("link", /^New/, /players\/new/);
      await page.getByLabel("Name").fill(service.refusal.name);
      await page.getByRole("button", { name: "Create" }).click();
      await page.getByText(service.refusal.words).waitFor();
      await page.getByLabel("Name").fill("Zoe");
      await page.getByRole("combobox", { name: "Club" }).fill("Sou");
      await page.getByRole("option", { name: "South" }).click();
      await follow("button", "Create", /id=24/);
      await page.getByRole("heading", { name: "Zoe" }).waitFor();
      const created = await shop.player(24);
      assertEquals([created.name, created[service.club]], ["Zoe", 2]);

      await follow("link", "Edit", /editTab/);
      await page.getByLabel("Notes").fill("Left-handed");
      await page.getByRole("button", { name: "Save" }).click();
      await eventually(async () =>
        assertEquals(await shop.player(24), { ...created, notes: "Left-handed" })
      );

      await page.getByRole("button", { name: "Delete" }).first().click();
      await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
      await eventually(async () => assertEquals(await shop.player(24), 404));
    });
  }
});
