import { assertEquals, assertStringIncludes, describe, it } from "../support/std.ts";
import { eventually, useBrowser } from "../support/browser.ts";
import { demoFiles } from "../support/demo.ts";
import { startJsonServer } from "../support/json_server.ts";
import { layoutOf, startPortal } from "../support/portal.ts";

/** The same desk, for a service with json-server's ways. */
const deskOn = (url) => ({
  "site.json": { upstreams: { "/svc/crm": { url, access: "public" } } },
  "layouts/main.json": layoutOf([{
    rowId: "customers",
    type: "pong-table",
    resourceURL: "svc/crm/people",
    moduleConfig: {
      maxRows: 9,
      paging: true,
      edit: { method: "PATCH", URL: "svc/crm/people/${id}" },
      cols: [
        { id: "name", label: "Name" },
        { id: "city", label: "City", editable: true },
        {
          id: "edit",
          label: "Edit",
          cellType: "button",
          method: "UPDATE",
          update: [{ resId: "customer" }],
        },
        {
          id: "delete",
          label: "Delete",
          cellType: "button",
          method: "DELETE",
          URL: "svc/crm/people/${id}",
          modalQuestion: "Delete this customer?",
        },
      ],
    },
  }, {
    rowId: "customer",
    type: "pong-form",
    resourceURL: "svc/crm/people",
    moduleConfig: {
      id: "id",
      formFields1: [{ id: "id", hidden: true }, { id: "name", label: "Name" }, {
        id: "city",
        label: "City",
      }],
      actions: [
        {
          actionName: "Create",
          showIf: { id: false },
          reset: true,
          update: [{ resId: "customers" }],
        },
        {
          actionName: "Save",
          showIf: { id: true },
          method: "PATCH",
          actionURL: "svc/crm/people/${id}",
          update: [{ resId: "customers" }],
        },
      ],
    },
  }]),
});

for (const javaScriptEnabled of [true, false]) {
  describe(`the customer desk ${javaScriptEnabled ? "with" : "without"} JavaScript`, () => {
    const open = useBrowser();

    async function createEditAndDelete(portal, rowsURL) {
      const assertStored = (expected) =>
        eventually(async () => {
          const rows = await (await portal.request(rowsURL)).json();
          const ours = rows.filter(({ name }) => name.startsWith("Zed"));
          assertEquals(ours.map(({ name, city }) => `${name}, ${city}`), expected);
        });
      assertStringIncludes(await portal.text("/"), ">Alster Paddles<");
      await using page = await open(portal, "/", { javaScriptEnabled });
      const form = page.locator("#customer");
      const row = page.locator("#customers tbody tr", { hasText: "Zed" });
      const press = (within, name) =>
        within.getByRole("button", { name: new RegExp(`^${name}(:|$)`) }).click();

      await form.getByLabel("Name").fill("Zed");
      await form.getByLabel("City").fill("Oslo");
      await press(form, "Create");
      await row.waitFor();
      await assertStored(["Zed, Oslo"]);

      await press(row, "Edit");
      await form.getByRole("button", { name: "Save" }).waitFor();
      assertEquals(await form.getByLabel("City").inputValue(), "Oslo");
      await form.getByLabel("Name").fill("Zed & Co");
      await press(form, "Save");
      await row.getByText("Zed & Co").waitFor();
      await assertStored(["Zed & Co, Oslo"]);

      if (javaScriptEnabled) {
        await press(row, "Oslo");
        await row.getByRole("textbox").fill("Tromsø");
        await page.keyboard.press("Enter");
        await assertStored(["Zed & Co, Tromsø"]);
      }

      await press(row, "Delete");
      await press(page.getByRole("dialog"), "Delete");
      await row.waitFor({ state: "detached" });
      await assertStored([]);
      if (javaScriptEnabled) assertEquals(page.loads, 1);
    }

    it("creates, edits and deletes a customer in the demo's collection", async () => {
      await using portal = await startPortal(demoFiles());
      await createEditAndDelete(portal, "/svc/customer/rows");
    });

    it("does the same on json-server", async () => {
      const people = [{ id: 1, name: "Alster Paddles", city: "Hamburg" }];
      await using service = await startJsonServer({ people });
      await using portal = await startPortal(deskOn(service.url));
      await createEditAndDelete(portal, "/svc/crm/people");
    });
  });
}
