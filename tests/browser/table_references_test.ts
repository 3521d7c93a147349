import { accessibilityViolations, eventually, useBrowser } from "../support/browser.ts";
import { layoutOf } from "../support/portal.ts";
import { usePortal } from "../support/shared_portal.ts";
import { collectionFiles } from "../support/shop.ts";
import { assertEquals, beforeEach, describe, it } from "../support/std.ts";

/** More than a picker offers at first. */
const NAMES = Array.from({ length: 40 }, (_, index) => `Keeper ${index + 1}`);
const PETS = [{ name: "Rex", keeper: 1, friends: [2] }, { name: "Tom", keeper: 33, friends: [] }];

const tableOf = (resourceURL, to, more) =>
  layoutOf([{
    rowId: "t",
    type: "pong-table",
    decor: "decor",
    resourceURL,
    moduleConfig: {
      rowId: "id",
      add: true,
      bulk: { change: ["keeper"] },
      cols: [
        { id: "name", label: "Name", editable: true },
        { id: "keeper", label: "Keeper", cellType: "reference", to, editable: true, filter: true },
        {
          id: "friends",
          label: "Friends",
          cellType: "reference",
          to,
          editable: true,
          multiple: true,
        },
      ],
      ...more,
    },
  }]);

const files = {
  ...collectionFiles({
    keepers: { fields: ["name"] },
    pets: {
      fields: ["name", { id: "keeper", to: "keepers" }, {
        id: "friends",
        to: "keepers",
        multiple: true,
      }],
    },
  }, { keepers: NAMES.map((name) => ({ name })), pets: PETS }),
  "layouts/stored.json": tableOf("pets", "keepers", { dataURL: "rows" }),
  "layouts/rest.json": tableOf("api/pets", { dataURL: "api/keepers", search: "q" }, {
    dataURL: "",
    edit: { method: "PATCH", URL: "api/pets/${id}" },
  }),
};

// The service's keys are texts that look like numbers, and it wants them back as such.
let served;
function routes(app) {
  const keepers = NAMES.map((name, index) => ({ id: `${index + 1}`, name }));
  app.get(
    "/api/keepers",
    (c) => c.json(keepers.filter(({ name }) => name.includes(c.req.query("q") ?? ""))),
  );
  app.get("/api/keepers/:id", (c) => c.json(keepers[c.req.param("id") - 1]));
  app.get("/api/pets", (c) => c.json(served));
  app.post("/api/pets", async (c) => {
    served.push({ ...await c.req.json(), id: served.length + 1 });
    return c.json(served.at(-1), 201);
  });
  app.patch(
    "/api/pets/:id",
    async (c) => c.json(Object.assign(served[c.req.param("id") - 1], await c.req.json())),
  );
}

async function pick(box, title) {
  await box.fill(title);
  await box.page().getByRole("option", { name: title, exact: true }).click();
}

const post = (page, button) => Promise.all([page.waitForEvent("load"), button.click()]);

async function pickWithoutScript(page, form, title) {
  await form.locator(".picker [type=search]").first().fill(title);
  await post(page, form.locator(".picker button").first());
  await form.locator(".picker select").first().selectOption(title);
}

describe("references in a table", () => {
  const portal = usePortal(files, { routes });
  const open = useBrowser();
  const stored = async () => await (await portal.request("/svc/pets/rows")).json();
  beforeEach(async () => {
    served = PETS.map(({ name, keeper, friends }, index) => (
      { id: index + 1, name, keeper: `${keeper}`, friends: friends.map(String) }
    ));
    for (const { id } of await stored()) {
      const body = JSON.stringify(PETS[id - 1]);
      const headers = { "content-type": "application/json" };
      await portal.request(`/svc/pets/rows/${id}`, {
        method: body ? "PUT" : "DELETE",
        body,
        headers,
      });
    }
  });

  for (const [layout, rows, key] of [["stored", stored, Number], ["rest", () => served, String]]) {
    const path = `/?layout=${layout}`;
    const holds = (read, wanted) =>
      eventually(async () => assertEquals(read(await rows()), wanted));
    const rowOf = (page, name) => page.getByRole("row").filter({ hasText: name });

    it(`are shown by title, and changed in their cells (${layout})`, async () => {
      await using page = await open(portal, path);
      await rowOf(page, "Tom").getByText("Keeper 33").waitFor();
      const edit = rowOf(page, "Tom").getByRole("button", { name: /Edit Keeper/ });
      await edit.press("Enter");
      await page.keyboard.type("Keeper 25");
      await page.keyboard.press("Enter");
      await holds(([, { keeper }]) => keeper, key(25));
      await rowOf(page, "Tom").getByText("Keeper 25").waitFor();
      assertEquals(await edit.evaluate((button) => button.matches(":focus")), true);

      await rowOf(page, "Tom").getByRole("button", { name: /Edit Friends/ }).click();
      await pick(rowOf(page, "Tom").getByRole("combobox"), "Keeper 30");
      await pick(rowOf(page, "Tom").getByRole("combobox"), "Keeper 31");
      await holds(([, { friends }]) => friends, [key(30), key(31)]);
      // The rows are dimmed while they load again.
      await eventually(async () => assertEquals(await accessibilityViolations(page), []));
    });

    it(`filter the rows, also after Back (${layout})`, async () => {
      await using page = await open(portal, path);
      const box = page.getByRole("form", { name: "Filters" }).getByRole("combobox");
      await pick(box, "Keeper 33");
      await rowOf(page, "Rex").waitFor({ state: "detached" });
      await page.goBack();
      await rowOf(page, "Rex").waitFor();
      assertEquals(await box.inputValue(), "");
    });

    it(`are chosen for a new row, and for the selected ones (${layout})`, async () => {
      await using page = await open(portal, path);
      const line = page.getByRole("form", { name: "Add a row" });
      await line.getByLabel("Name").fill("Bo");
      await pick(line.getByRole("combobox", { name: "Keeper" }), "Keeper 27");
      await line.getByRole("button", { name: "Add" }).click();
      await rowOf(page, "Bo").getByText("Keeper 27").waitFor();
      await holds((all) => all[2].keeper, key(27));
      assertEquals(await line.getByRole("combobox", { name: "Keeper" }).inputValue(), "");

      await rowOf(page, "Rex").getByRole("checkbox").check();
      await page.getByRole("button", { name: "Change selected" }).click();
      await pick(page.getByRole("dialog").getByRole("combobox"), "Keeper 28");
      await page.getByRole("dialog").getByRole("button", { name: "Save" }).click();
      await holds((all) => all.map(({ keeper }) => keeper), [28, 33, 27].map(key));
    });

    it(`are searched for and chosen without JavaScript (${layout})`, async () => {
      await using page = await open(portal, path, { javaScriptEnabled: false });
      const line = page.getByRole("form", { name: "Add a row" });
      await line.getByLabel("Name").fill("Bo");
      await pickWithoutScript(page, line, "Keeper 27");
      await post(page, line.getByRole("button", { name: "Add" }));
      await holds((all) => [all.length, all[2].name, all[2].keeper], [3, "Bo", key(27)]);

      await rowOf(page, "Rex").getByRole("checkbox").check();
      await post(page, page.getByRole("button", { name: "Change selected" }));
      const dialog = page.getByRole("dialog");
      await pickWithoutScript(page, dialog, "Keeper 28");
      await dialog.getByRole("checkbox").check();
      await post(page, dialog.getByRole("button", { name: "Save" }));
      await holds((all) => all.map(({ keeper }) => keeper), [28, 33, 27].map(key));

      const filters = page.getByRole("form", { name: "Filters" });
      await pickWithoutScript(page, filters, "Keeper 33");
      await post(page, filters.getByRole("button", { name: "Apply" }));
      assertEquals([await rowOf(page, "Rex").count(), await rowOf(page, "Tom").count()], [0, 1]);
    });
  }
});
