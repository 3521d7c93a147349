import { Buffer } from "node:buffer";
import { enterAccount, startWithAccounts } from "../support/accounts.ts";
import { accessibilityViolations, hydrated, useBrowser } from "../support/browser.ts";
import { layoutOf } from "../support/portal.ts";
import { collectionFiles } from "../support/shop.ts";
import {
  afterAll,
  assertEquals,
  assertStringIncludes,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";
import { assertText, assertValue, control, press } from "../modules/pong-form/site.ts";

const PICTURE = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);
const picture = (name, buffer = PICTURE) => ({ name, mimeType: "image/png", buffer });

const access = { read: "user", write: ["staff"] };
const COLLECTIONS = {
  customers: { access, fields: ["name"] },
  tags: { access, fields: ["name"] },
  orders: {
    access,
    history: true,
    title: "Order ${id}",
    fields: [
      "note",
      { id: "customer", to: "customers" },
      { id: "tags", to: "tags", multiple: true },
      { id: "freight", type: "decimal" },
      { id: "photo", type: "image" },
      { id: "total", type: "decimal", formula: "freight * 2" },
    ],
  },
  lines: { access, fields: [{ id: "order", to: "orders", onDelete: "cascade" }] },
};
const ROWS = {
  customers: Array.from({ length: 30 }, (_, index) => ({ name: `Firm ${index + 1}` })),
  tags: [{ name: "New" }, { name: "Rare" }],
  orders: [1, 2, 3, 4, 5, 6, 7].map(() => ({ note: "First", customer: 1, tags: [2], freight: 1 })),
  lines: [1, 1, 2, 2].map((order) => ({ order })),
};
const formFields1 = [
  { id: "id", hidden: true },
  { id: "note", label: "Note" },
  { id: "customer", label: "Customer", type: "reference", to: "customers" },
  { id: "tags", label: "Tags", type: "reference", to: "tags", multiple: true },
  { id: "freight", label: "Freight", type: "decimal", currency: "EUR" },
  { id: "photo", label: "Photo", type: "image", maxBytes: 1000 },
  { id: "total", label: "Total", type: "decimal", currency: "EUR", computed: true },
];
const actionURL = "svc/orders/rows/${id}";
const formPage = (moduleConfig) =>
  layoutOf([{
    rowId: "f",
    type: "pong-form",
    resourceURL: "orders",
    moduleConfig: { id: "id", formFields1, ...moduleConfig },
  }]);
const FILES = {
  ...collectionFiles(COLLECTIONS, ROWS),
  "layouts/main.json": formPage({
    actions: [
      { onInit: {}, actionURL: "svc/orders/rows/${get.id}?_titles=1" },
      { actionName: "Save", method: "PATCH", actionURL },
      { actionName: "Delete", method: "DELETE", actionURL, confirm: true, reset: true },
    ],
  }),
  "layouts/new.json": formPage({
    presetFromQuery: true,
    actions: [{ actionName: "Create", navto: "?id=${id}" }],
  }),
  "layouts/own.json": layoutOf([{ rowId: "f", type: "pong-form", resourceURL: "customers" }]),
};

describe("a form on a collection with references, files and rights", () => {
  const open = useBrowser();
  let portal;
  beforeAll(async () => portal = await startWithAccounts(FILES, { ada: ["staff"], bo: [] }));
  afterAll(() => portal[Symbol.asyncDispose]());
  const status = (page) => page.locator(".pongFormActions > [role=status]");
  const stored = async (page) => {
    const id = new URL(page.url()).searchParams.get("id");
    return (await page.request.get(`${portal.origin}/svc/orders/rows/${id}`)).json();
  };

  for (const javaScriptEnabled of [true, false]) {
    const how = `${javaScriptEnabled ? "with" : "without"} JavaScript`;
    const idFor = (first) => javaScriptEnabled ? first : first + 1;
    const openAs = async (name, path) => {
      const login = `/auth/login?return=${encodeURIComponent(path)}`;
      const page = await open(portal, login, { javaScriptEnabled });
      await enterAccount(page, name);
      await page.locator(".pongFormFrm").waitFor();
      if (javaScriptEnabled) await hydrated(page);
      return page;
    };

    it(`creates a record that the query presets, and goes to it, ${how}`, async () => {
      await using page = await openAs("ada", "/?layout=new&customer=29");
      assertEquals(await control(page, "total").isVisible(), false);
      await page.getByLabel("Freight").fill("0,1");
      await page.getByLabel("Photo").setInputFiles(picture("dot.png"));
      if (javaScriptEnabled) await page.locator(".file-shown img[src^='data:image/png']").waitFor();
      await page.getByLabel("Freight").press("Enter");
      await page.waitForURL(/\?id=\d+$/);
      await assertText(control(page, "total"), "€0.20");
      const { customer, tags, freight, photo } = await stored(page);
      assertEquals([customer, tags, freight, photo.name], [29, [], 0.1, "dot.png"]);
      if (javaScriptEnabled) assertEquals(await accessibilityViolations(page), []);
    });

    it(`finds a record beyond the first choices, ${how}`, async () => {
      await using page = await openAs("ada", `/?id=${idFor(3)}`);
      await page.getByLabel("Note").fill("Second");
      if (javaScriptEnabled) {
        await page.getByRole("combobox", { name: "Customer" }).fill("Firm 28");
        await page.getByRole("option", { name: "Firm 28" }).click();
      } else {
        await page.getByLabel("Search for other choices").fill("Firm 28");
        await press(page, "Search");
        await control(page, "customer").selectOption({ label: "Firm 28" });
        assertEquals((await stored(page)).note, "First");
      }
      await press(page, "Save");
      await assertText(status(page), "Saved");
      const { note, customer, tags } = await stored(page);
      assertEquals([note, customer, tags], ["Second", 28, [2]]);
    });

    it(`refuses, stores, keeps, replaces and removes a picture, ${how}`, async () => {
      await using page = await openAs("ada", `/?id=${idFor(5)}`);
      const save = async () => {
        const answered = page.waitForResponse((reply) => reply.request().method() !== "GET");
        await press(page, "Save");
        await answered;
        await assertText(status(page), "Saved");
        return (await stored(page)).photo?.name;
      };
      await control(page, "photo").setInputFiles(picture("big.png", Buffer.alloc(1001)));
      await press(page, "Save");
      await assertText(control(page, "photo-error"), "Choose a file of at most 1 kB");
      await control(page, "photo").setInputFiles(picture("one.png"));
      assertEquals(await save(), "one.png");
      await page.getByRole("link", { name: "one.png" }).waitFor();
      await page.getByLabel("Note").fill("Kept");
      assertEquals(await save(), "one.png");
      await control(page, "photo").setInputFiles(picture("two.png"));
      assertEquals(await save(), "two.png");
      await page.getByLabel("Remove two.png").check();
      assertEquals(await save(), undefined);
      assertEquals((await stored(page)).tags, [2]);
    });

    it(`says what a delete takes along, ${how}`, async () => {
      await using page = await openAs("ada", `/?id=${idFor(1)}`);
      await press(page, "Delete");
      const dialog = page.getByRole("dialog", { name: `Delete “Order ${idFor(1)}”?` });
      assertStringIncludes(await dialog.innerText(), "This also deletes: Lines (2)");
      await press(dialog, "Delete");
      await assertValue(page.getByLabel("Note"), "");
      assertEquals((await stored(page)).id, undefined);
      if (!javaScriptEnabled) return;
      await press(page, "Undo");
      await assertText(status(page), "Restored");
      assertEquals((await stored(page)).id, 1);
    });

    it(`offers a reader nothing to change, ${how}`, async () => {
      await using page = await openAs("bo", "/?id=7");
      await assertValue(page.getByLabel("Note"), "First");
      for (const path of ["/?id=7", "/?layout=own"]) {
        await page.goto(portal.origin + path);
        if (javaScriptEnabled) await hydrated(page);
        const controls = ":is(input, select, button):enabled:not([readonly]):visible";
        assertEquals(await page.locator(`.pongFormFrm ${controls}`).allInnerTexts(), []);
      }
    });

    it(`saves what was typed once the visitor has signed in again, ${how}`, async () => {
      await using page = await openAs("ada", "/?id=7");
      await page.getByLabel("Freight").fill(String(idFor(8)));
      await page.context().clearCookies();
      await press(page, "Save");
      const opening = page.context().waitForEvent("page");
      await page.getByRole("link", { name: "Sign in again" }).click();
      const tab = await opening;
      await enterAccount(tab, "ada");
      await tab.getByRole("heading", { name: "You are signed in" }).waitFor();
      await tab.close();
      await press(page, "Save");
      await assertText(status(page), "Saved");
      const { freight, customer, tags } = await stored(page);
      assertEquals([freight, customer, tags], [idFor(8), 1, [2]]);
    });
  }
});
