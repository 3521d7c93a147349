import { examplesIn, PAGES } from "../docs/manual.ts";
import { useBrowser } from "../support/browser.ts";
import { assertEquals, describe, it } from "../support/std.ts";
import { startPongSite } from "./backend.ts";

const files = Object.fromEntries(
  examplesIn(PAGES["docs/coming-from-pong.md"]).filter(({ file }) => file).map((
    { file, code },
  ) => [file, code]),
);

describe("the module that the manual ports from PoNG", () => {
  const open = useBrowser();

  it("sends the original's requests, and reaches the other views", async () => {
    await using site = await startPongSite({}, files);
    const orders = () => site.requests.filter(({ method }) => method === "POST");
    site.serve({
      rows: [
        { rowId: "bats", type: "stock", resourceURL: "stock", resourceParam: { item: "bat" } },
        { rowId: "orders", resourceURL: "orders" },
      ],
      footer: { modules: [{ type: "pong-feedback" }] },
    }, {
      "/stock": () => Response.json({ count: 3 + orders().length }),
      "/orders/html": () => new Response(`${orders().length} on order`),
    });
    await using page = await open(site);
    await page.getByText("3 in stock").waitFor();
    await page.getByRole("button", { name: "Order more" }).click();
    for (const text of ["Ordered", "4 in stock", "1 on order"]) {
      await page.getByText(text).waitFor();
    }
    assertEquals(
      site.requests.filter(({ url }) => url.startsWith("/stock")).map((
        { method, url, body },
      ) => [method, url, body]),
      [["GET", "/stock?item=bat", ""], ["POST", "/stock", "item=bat"], [
        "GET",
        "/stock?item=bat",
        "",
      ]],
    );
  });
});
