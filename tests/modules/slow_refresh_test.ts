import { setTimeout as sleep } from "node:timers/promises";
import { useBrowser } from "../support/browser.ts";
import { layoutOf, startPortal } from "../support/portal.ts";
import { assertEquals, describe, it } from "../support/std.ts";

describe("a view that refreshes faster than its service answers", () => {
  const open = useBrowser();

  async function showsLaterReply(view, replyWith) {
    let requests = 0;
    const answer = async (c) => {
      if (!requests++) return c.json(replyWith("First"));
      await sleep(500);
      return c.json(replyWith("Later"));
    };
    await using portal = await startPortal({ "layouts/main.json": layoutOf([view]) }, {
      routes: (app) => app.get("/api/slow", answer),
    });
    await using page = await open(portal, "/");
    await page.getByText("Later").waitFor();
  }

  it("shows the replies as a tree", () =>
    showsLaterReply(
      { type: "pong-tree", moduleConfig: { dataURL: "api/slow", pollDataSec: 0.1 } },
      (label) => [{ id: 1, label }],
    ));

  it("starts to refresh in a tab that is opened later", async () => {
    let requests = 0;
    const icons = { type: "pong-icons", resourceURL: "/api/icons" };
    const tabs = [
      {
        title: "Form",
        rows: [{ type: "pong-form", moduleConfig: { formFields1: [{ id: "a" }] } }],
      },
      { title: "Icons", rows: [icons] },
    ];
    const reply = () => ({ update: 0.1, icons: [{ label: `Reply ${Math.min(++requests, 3)}` }] });
    await using portal = await startPortal(
      { "layouts/main.json": layoutOf([{ lazy: true, tabs }]) },
      { routes: (app) => app.get("/api/icons", (c) => c.json(reply())) },
    );
    await using page = await open(portal, "/");
    assertEquals(requests, 0);
    await page.getByRole("link", { name: "Icons" }).press("Enter");
    await page.getByText("Reply 3").waitFor();
  });

  it("shows the replies without an island", () =>
    showsLaterReply(
      { type: "pong-icons", resourceURL: "/api/slow" },
      (label) => ({ update: 0.1, icons: [{ label, layout: "main" }] }),
    ));
});
