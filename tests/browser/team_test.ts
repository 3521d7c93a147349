// The manual's portal for a team, with its four people at work in it.

import { examplesIn, PAGES } from "../docs/manual.ts";
import { enterAccount, startWithAccounts } from "../support/accounts.ts";
import { eventually, hydrated, useBrowser } from "../support/browser.ts";
import {
  afterAll,
  assertEquals,
  assertMatch,
  assertNotMatch,
  beforeAll,
  describe,
  it,
} from "../support/std.ts";

const manual = PAGES["docs/team.md"];
const files = Object.fromEntries(
  examplesIn(manual).filter(({ file }) => file).map(({ file, code }) => [file, JSON.parse(code)]),
);
const people = Object.fromEntries(
  [...manual.matchAll(/user add (\w+) --roles (\w+)/g)].map(([, name, role]) => [name, [role]]),
);
const WRITES = /New|Add|Save|Create|Edit|Delete|Import|Restore|Select/;

const press = (page, name) => page.getByRole("button", { name, exact: true }).last().click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).first().click();
const itemsOn = (page) =>
  page.locator("#listContent tbody a[href*='orders/record']").allTextContents();
const menuOf = (page) =>
  page.getByRole("banner").getByRole("link", { name: /Customers|Orders|Targets/ }).allInnerTexts();

/** The buttons, links and fields in the page's content that write. */
async function writesOffered(page) {
  const names = await page.locator("main").locator("a, button, input, [contenteditable]")
    .evaluateAll((all) =>
      all.map((one) => one.isContentEditable ? "Edit" : one.ariaLabel ?? one.textContent)
    );
  return names.filter((name) => WRITES.test(name));
}

describe("a team in one portal", () => {
  const open = useBrowser();
  const pages = {};
  let portal, sam, sue, max, rita;

  async function go(page, layout) {
    const reply = await page.goto(`${portal.origin}/?layout=${layout}`);
    await hydrated(page);
    return reply.status();
  }

  async function create(page, resource, fields) {
    await go(page, `${resource}/new`);
    for (const [label, text] of Object.entries(fields)) {
      await page.getByLabel(label).first().fill(text);
      if (label === "Customer") await page.getByRole("option", { name: text }).click();
    }
    await press(page, "Create");
    await page.waitForURL(/record/);
  }

  beforeAll(async () => {
    portal = await startWithAccounts(files, people);
    for (const name of Object.keys(people)) {
      pages[name] = await open(portal);
      await enterAccount(pages[name], name);
      await pages[name].getByRole("link", { name: "Orders" }).first().waitFor();
    }
    ({ sam, sue, max, rita } = pages);
  });
  afterAll(async () => {
    for (const page of Object.values(pages)) await page[Symbol.asyncDispose]();
    await portal[Symbol.asyncDispose]();
  });

  it("gives each a menu of what they may open", async () => {
    for (const page of [sam, sue, rita]) assertEquals(await menuOf(page), ["Customers", "Orders"]);
    assertEquals(await menuOf(max), ["Customers", "Orders", "Targets"]);
    assertEquals(await go(sam, "targets"), 403);
  });

  it("gives each seller their own orders, and the manager all of them as they come", async () => {
    await go(max, "orders");
    await create(sam, "customers", { Name: "Harbour Club" });
    await create(sam, "orders", { Item: "Ten bats", Customer: "Harbour", Amount: "120" });
    await create(sue, "orders", { Item: "One robot", Customer: "Harbour", Amount: "900" });
    await eventually(async () =>
      assertEquals((await itemsOn(max)).sort(), ["One robot", "Ten bats"])
    );
    for (
      const [page, own, other] of [[sam, "Ten bats", /robot|€900|1,020/], [
        sue,
        "One robot",
        /bats|€120|1,020/,
      ]]
    ) {
      await go(page, "orders");
      assertEquals(await itemsOn(page), [own]);
      await go(page, "customers/record&id=1");
      assertMatch(await page.content(), new RegExp(own));
      assertNotMatch(await page.content(), other);
    }
    assertEquals(await go(sue, "orders/record&id=1"), 404);
  });

  it("keeps the margin to the manager, through a seller's change and in the history", async () => {
    for (const [page, label, value] of [[max, "Margin", "33.77"], [sam, "Amount", "150"]]) {
      await go(page, "orders/record&id=1");
      await follow(page, "Edit");
      await page.getByLabel(label).first().fill(value);
      await press(page, "Save");
      await page.getByText("Saved").first().waitFor();
    }
    for (const page of [sam, rita]) {
      const tabs = ["", "&tabs=editTab", "&tabs=historyTab"];
      for (const layout of ["orders", ...tabs.map((tab) => `orders/record&id=1${tab}`)]) {
        await go(page, layout);
        assertMatch(await page.content(), /150\.00/);
        assertNotMatch(await page.content(), /Margin|33\.77/);
      }
    }
    await go(max, "orders/record&id=1");
    await follow(max, "History");
    await max.locator("#historyContent .loading").waitFor({ state: "detached" });
    assertMatch(await max.locator("#historyContent").innerText(), /sam.*150\.00.*max.*33\.77/s);
  });

  it("shows the reader every order, and offers no write", async () => {
    await go(rita, "orders");
    assertEquals((await itemsOn(rita)).sort(), ["One robot", "Ten bats"]);
    for (
      const layout of ["main", "orders", "orders/record&id=1&tabs=editTab", "customers/record&id=1"]
    ) {
      await Promise.all([go(rita, layout), go(sam, layout)]);
      assertEquals([layout, await writesOffered(rita)], [layout, []]);
      assertMatch((await writesOffered(sam)).join(), WRITES);
    }
    assertEquals(await go(rita, "orders/new"), 403);
  });

  it("lets the manager bring back an order that its seller deleted", async () => {
    await go(sue, "orders/record&id=2");
    await press(sue, "Delete");
    await sue.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
    await sue.waitForURL((url) => !url.search.includes("record"));
    await go(sam, "orders/deleted");
    assertNotMatch(await sam.content(), /robot/);
    await go(max, "orders/deleted");
    await max.getByRole("button", { name: /Restore/ }).click();
    await eventually(async () => {
      await go(sue, "orders");
      assertEquals(await itemsOn(sue), ["One robot"]);
    });
  });
});
