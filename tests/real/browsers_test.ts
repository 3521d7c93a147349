import { eventually } from "../support/browser.ts";
import { demoFiles } from "../support/demo.ts";
import { usePortal } from "../support/shared_portal.ts";
import { shopFiles } from "../support/shop.ts";
import { afterAll, assert, assertEquals, beforeAll, describe, it } from "../support/std.ts";
import { startFirefox } from "./support/firefox.ts";
import { Tab } from "./support/tab.ts";
import { startWebKit } from "./support/webkit.ts";

const CUSTOMERS = "/svc/customer/rows";
const FIRST_ROW = "#customers tbody tr:first-child";

for (const [browser, start] of [["Firefox", startFirefox], ["WebKit", startWebKit]]) {
  describe(`In ${browser}, a visitor`, () => {
    const portal = usePortal(demoFiles());
    const shop = usePortal({ ...shopFiles(), "site.json": { pages: true } });
    let driver, tab;
    beforeAll(async () => tab = new Tab(driver = await start()));
    afterAll(() => driver?.close());

    const visit = (path) => tab.open(portal.origin + path);
    const newest = async () => (await (await portal.request(CUSTOMERS)).json()).at(-1);
    const isStored = (values) =>
      eventually(async () => {
        const row = await newest();
        assertEquals({ ...row, ...values }, row);
      });

    async function editNewest() {
      await tab.click(`${FIRST_ROW} button`, "Edit:");
      await tab.shows("#customer input", [(await newest()).name], "Name");
    }

    it("creates, edits and deletes a customer", async () => {
      await visit("/");
      const before = await newest();
      await tab.fill("#customer input", "Name", "Zed");
      await tab.fill("#customer input", "City", "Oslo");
      await tab.click("#customer button", "Create");
      await tab.shows(`${FIRST_ROW} td`, ["Zed"], "Zed");

      await editNewest();
      await tab.fill("#customer input", "Revenue", "1250");
      await tab.click("#customer button", "Save");
      await isStored({ name: "Zed", city: "Oslo", revenue: 1250 });

      await tab.click(`${FIRST_ROW} button`, "Oslo");
      await tab.fill(`${FIRST_ROW} input`, "", "Bergen");
      await driver.press("Enter");
      await isStored({ city: "Bergen", revenue: 1250 });

      for (const answer of ["Cancel", "Close", "Delete"]) {
        await isStored({ name: "Zed" });
        await tab.click(`${FIRST_ROW} button`, "Delete");
        await tab.click("dialog[open] button", answer);
        await tab.counts("dialog[open]", 0);
      }
      await isStored(before);
    });

    it("opens and closes the help", async () => {
      await visit("/");
      for (
        const close of [() => tab.click("dialog button", "Close"), () => driver.press("Escape")]
      ) {
        await tab.click("#customers button", "Help");
        await tab.counts("dialog:modal", 1);
        await close();
        await tab.counts("dialog[open]", 0);
      }
    });

    it("filters, and finds the filter again after a reload and after Back", async () => {
      await visit("/");
      const shown = async () => {
        await tab.counts("#customers tbody tr", 1);
        await tab.shows("#customers input", ["alster"], "Name, contact");
      };
      await tab.fill("#customers input", "Name, contact", "alster");
      await driver.press("Enter");
      await shown();
      await tab.reload();
      await shown();
      await tab.navigate(() => tab.click("a", "Catalogue"));
      await tab.back();
      await shown();
    });

    it("does not undo another's change by saving what a reload has restored", async () => {
      await visit("/");
      await editNewest();
      const { id } = await newest();
      const body = new URLSearchParams({ city: "Elsewhere" });
      assert((await portal.request(`${CUSTOMERS}/${id}`, { method: "PATCH", body })).ok);
      await tab.reload();
      // A fresh form, or the record as it is now.
      const [city] = await tab.texts("#customer input", "City");
      assert(["", "Elsewhere"].includes(city), `Found the stale "${city}"`);
      assertEquals((await tab.texts("#customer button", "Save")).length, city ? 1 : 0);
    });

    it("adds to an order in the catalogue, and enlarges a picture", async () => {
      await visit("/?layout=catalogue");
      const total = async () => (await tab.texts("#totalContent dd")).at(-1);
      assertEquals(await total(), "€255.90");
      await tab.click("button", "Add to order");
      await eventually(async () => assertEquals(await total(), "€375.00"));
      await tab.click("button", "Enlarge");
      await tab.counts("dialog:modal img", 1);
    });

    it("prices a bat, whose picture stays in its frame", async () => {
      await visit("/?layout=configurator");
      const total = "#quoteContent dl > :last-child dd";
      await tab.shows(total, ["€227.30"]);
      await tab.fill("input", "Number of bats", "2");
      await driver.press("Tab");
      await tab.shows(total, ["€454.60"]);
      const overflow = await driver.run(() => {
        const [frame, bat] = [".bat-preview", ".bat-preview svg"]
          .map((selector) => document.querySelector(selector).getBoundingClientRect());
        return bat.bottom - frame.bottom;
      });
      assert(overflow <= 0);
    });

    it("picks a customer by keys, saves the order, and picks another by a click", async () => {
      const customerOfNewest = (key) =>
        eventually(async () =>
          assertEquals((await (await shop.request("/svc/orders/rows/4")).json()).customer, key)
        );
      await tab.open(`${shop.origin}/?layout=orders/new`);
      await tab.fill("[role=combobox]", "Customer", "lucja");
      await tab.shows("[role=option]", ["Łucja Nowak"]);
      await driver.press("ArrowDown");
      await driver.press("Enter");
      await tab.shows("[role=combobox]", ["Łucja Nowak"], "Customer");
      await tab.navigate(() => tab.click("#new button.primary"));
      await customerOfNewest(2);

      await tab.open(`${shop.origin}/?layout=orders/record&id=4&tabs=editTab`);
      await tab.fill("#edit [role=combobox]", "Customer", "mar");
      await tab.click("[role=option]", "Marek");
      await tab.click("#edit button", "Save");
      await customerOfNewest(3);
    });

    it("is asked before a record goes, and can say no", async () => {
      await tab.open(`${shop.origin}/?layout=orders/record&id=1`);
      await tab.click("#heading button", "Delete");
      await tab.click("dialog[open] button", "Cancel");
      await tab.counts("dialog[open]", 0);
      assertEquals((await shop.request("/svc/orders/rows/1")).status, 200);
    });
  });
}
