import { eventually } from "../support/browser.ts";
import { assertEquals, assertLess } from "../support/std.ts";

/** Works the site that `init` makes: its own island, then a task's whole life, with no page load. */
export async function useStarterSite(open, server) {
  await using page = await open(server);
  const next = page.locator(".up-next");
  await next.getByText("Add a field to").waitFor();
  await next.getByRole("button", { name: "Something else" }).click();
  await next.getByText("Change islands/up-next.tsx").waitFor();

  await page.locator("#list tbody tr").nth(2).getByRole("checkbox").click();
  await next.getByText("Deploy it").waitFor();
  const [left, right] = await Promise.all(
    ["#editor", "#list"].map((id) => page.locator(id).boundingBox()),
  );
  assertLess(left.width, right.width);

  const titles = async () =>
    JSON.parse(await server.text("/svc/tasks/rows")).map((row) => row.title);
  const form = page.locator("#editor");
  const row = page.locator("#list tbody tr").nth(4);
  await form.getByLabel("Title").fill("Buy balls");
  await form.getByRole("button", { name: "Save" }).click();
  await row.getByRole("button", { name: "Edit", exact: true }).click();
  await eventually(async () =>
    assertEquals(await form.getByLabel("Title").inputValue(), "Buy balls")
  );
  await form.getByLabel("Title").fill("Buy bats");
  await form.getByRole("button", { name: "Save" }).click();
  await eventually(async () => assertEquals((await titles()).slice(4), ["Buy bats"]));

  await row.getByRole("button", { name: "Delete" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Delete" }).click();
  await row.waitFor({ state: "detached" });
  assertEquals([(await titles()).length, page.loads], [4, 1]);
}
