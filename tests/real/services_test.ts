import { eventually, useBrowser } from "../support/browser.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import { assertEquals, describe, it } from "../support/std.ts";
import { SERVICES, startShop } from "./services/mod.ts";

function siteFor({ paging, record }, url) {
  const recordURL = `svc/shop${record("${id}")}`;
  const update = [{ resId: "table" }];
  const form = {
    id: "id",
    recordURL,
    formFields1: [
      { id: "id", type: "hidden" },
      { id: "name", label: "Name" },
      { id: "fee", label: "Fee", type: "decimal", defaultVal: 0 },
    ],
    actions: [
      { id: "create", actionName: "Create", actionURL: "svc/shop/players/", reset: true, update },
      {
        id: "save",
        actionName: "Save",
        method: "PUT",
        actionURL: recordURL,
        send: "record",
        update,
      },
    ],
  };
  const table = {
    dataURL: "players/",
    maxRows: 10,
    paging,
    edit: { method: "PUT", URL: recordURL },
    cols: [
      { id: "name", label: "Name" },
      { id: "fee", label: "Fee", cellType: "number", digits: 2, editable: true },
      {
        id: "open",
        label: "Open",
        cellType: "button",
        method: "UPDATE",
        update: [{ resId: "form" }],
      },
      { id: "drop", label: "Delete", cellType: "button", method: "DELETE", URL: recordURL },
    ],
  };
  return {
    "site.json": { upstreams: { "/svc/shop": { url, access: "public" } } },
    "layouts/main.json": layoutOf([
      { rowId: "form", type: "pong-form", resourceURL: "shop", moduleConfig: form },
      { rowId: "table", type: "pong-table", resourceURL: "shop", moduleConfig: table },
    ]),
  };
}

const players = (from, to) =>
  Array.from(
    { length: Math.abs(to - from) + 1 },
    (_, index) => `Player ${String(from + Math.sign(to - from) * index).padStart(2, "0")}`,
  );

describe("a hand-written table and form", () => {
  const open = useBrowser();

  for (const [name, service] of Object.entries(SERVICES)) {
    it(`list, page, sort, create, edit, refuse and delete on ${name}`, async () => {
      await using shop = await startShop(service);
      await using portal = await startPortal(siteFor(service, shop.url));
      await using page = await open(portal);
      const shows = (names) =>
        eventually(async () =>
          assertEquals(await page.locator("tbody .cellname").allInnerTexts(), names)
        );
      const press = (name, within = page) =>
        within.getByRole("button", { name, exact: true }).click();
      const row = (name) => page.getByRole("row").filter({ hasText: name });
      const form = page.locator("#formContent");

      await shows(players(1, 10));
      await page.getByRole("link", { name: "Next page" }).click();
      await shows(players(11, 20));
      await page.getByRole("link", { name: "Next page" }).click();
      await shows(players(21, 23));
      await page.getByRole("link", { name: "Name" }).click();
      await shows(players(1, 10));
      await page.getByRole("link", { name: "Name" }).click();
      await shows(players(23, 14));

      await form.getByLabel("Name").fill(service.refusal.name);
      await press("Create");
      await form.locator("#formContentnameDiv").getByText(service.refusal.words).waitFor();
      await form.getByLabel("Name").fill("Zoe");
      await form.getByLabel("Fee").fill("3,5");
      await press("Create");
      await shows(["Zoe", ...players(23, 15)]);
      assertEquals(Number((await shop.player(24)).fee), 3.5);

      const before = await shop.player(22);
      await press("Open", row("Player 22"));
      await eventually(async () =>
        assertEquals(await form.getByLabel("Name").inputValue(), "Player 22")
      );
      await form.getByLabel("Name").fill("Yan");
      await press("Save");
      await shows(["Zoe", "Yan", "Player 23", ...players(21, 15)]);
      assertEquals(await shop.player(22), { ...before, name: "Yan" });

      await row("Yan").getByTitle("Edit Fee").click();
      await page.keyboard.type("7,25");
      await page.keyboard.press("Enter");
      const fee = typeof before.fee === "string" ? "7.25" : 7.25;
      await eventually(async () =>
        assertEquals(await shop.player(22), { ...before, name: "Yan", fee })
      );

      await press("Delete", row("Zoe"));
      await shows(["Yan", "Player 23", ...players(21, 14)]);
      assertEquals(await shop.player(24), 404);
    });
  }
});
