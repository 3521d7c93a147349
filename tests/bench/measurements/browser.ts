// What a visitor gets. Each function measures one product once, and returns figures by name.

import { FIELDS, TOP_ROW } from "../people.ts";
import { until, visit } from "../visit.ts";

const ROWS = 1000;

/** Loads the page, creates, edits and deletes a row, sorts and turns the page. */
export async function bytes({ browser, service }, product) {
  service.reset(ROWS);
  await using tab = await visit(browser, product, product.url());
  const { page } = tab;
  await tab.settle();
  const loaded = await tab.received();

  for (const field of FIELDS) {
    await page.locator(`form input[name=${field}]`).first().fill(`New ${field}`);
  }
  await page.getByRole("button", { name: "Create" }).click();
  await tab.rowVisible("New email");
  await tab.settle();
  const row = page.locator("tbody tr", { hasText: "New email" });
  await product.editCity(row, "Edited");
  await until(() => service.rows()[0].city === "Edited", "the edited cell to be saved");
  await tab.settle();
  await row.getByRole("button", { name: "Delete" }).click();
  await until(() => service.rows().length === ROWS, "the row to be deleted");
  await row.waitFor({ state: "detached" });
  await tab.settle();
  await tab.sort("name");
  await product.nextPage(page).click();
  await page.getByText(TOP_ROW.name).waitFor({ state: "detached" });
  await tab.settle();
  const { scripts, everything } = await tab.received();
  return {
    loadScripts: loaded.scripts,
    flowScripts: scripts,
    flowBytes: everything,
    loadBytes: loaded.everything,
  };
}

export async function firstRow({ browser, service }, product) {
  service.reset(ROWS);
  await using tab = await visit(browser, product, product.url(), { throttled: true });
  await tab.settle();
  return { firstRow: await tab.firstRow(), layoutShift: await tab.layoutShift() };
}

export async function interactive({ browser, service }, product) {
  service.reset(ROWS);
  const options = { throttled: true, sortAtOnce: true };
  await using tab = await visit(browser, product, product.url(), options);
  return { interactive: await tab.interactive() };
}

/** A product may fetch the rows only when it needs them, so it is the second sort that counts. */
export async function sort({ browser, service }, product) {
  service.reset(100_000);
  await using tab = await visit(browser, product, product.url());
  await tab.settle();
  const firstSort = await tab.sort("name");
  await tab.settle();
  return { firstSort, sort: await tab.sort("email") };
}

/** The heap is taken at the last row, when no product can have put off loading the rows. */
export async function unpaged({ browser, service }, product) {
  const count = 10_000;
  service.reset(count);
  await using tab = await visit(browser, product, product.url(count));
  await tab.settle();
  await tab.scrollTo(service.rows().at(-1).email);
  await tab.settle();
  return { unpagedFirstRow: await tab.firstRow(), unpagedHeap: await tab.heapMegabytes() };
}
