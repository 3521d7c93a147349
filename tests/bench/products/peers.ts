// A product says where its page is and where its controls are. All measuring is done elsewhere.

import { PAGE_ROWS } from "../people.ts";

const pageOf = (name, { origin }) => (perPage = PAGE_ROWS) =>
  `${origin}/${name}/index.html?perPage=${perPage}`;

export const amis = (service) => ({
  url: pageOf("amis", service),
  sortControl: ".cxd-TableCell-sortBtn",
  nextPage: (page) => page.locator(".cxd-Pagination-next").first(),
  async editCity(row, text) {
    await row.locator(".cxd-Field--quickEditable").hover();
    await row.locator(".cxd-Field-quickEditBtn").click();
    const editor = row.page().locator(".cxd-PopOver");
    await editor.locator("input[type=text]").fill(text);
    await editor.getByRole("button", { name: "Confirm" }).click();
  },
});

export const reactAdmin = (service) => ({
  url: pageOf("react-admin", service),
  sortControl: "[role=button]",
  nextPage: (page) => page.getByRole("button", { name: "Go to next page" }),
  async editCity(row, text) {
    await row.getByRole("textbox").fill(text);
    await row.getByRole("textbox").blur();
  },
});
