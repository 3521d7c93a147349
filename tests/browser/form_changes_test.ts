import { assertEquals, describe, it } from "../support/std.ts";
import { useBrowser } from "../support/browser.ts";
import {
  assertSent,
  assertText,
  assertValue,
  control,
  formSite,
  formView,
  held,
  linesOf,
  press,
} from "../modules/pong-form/site.ts";

const NAME = { id: "name", label: "Name" };
const TOWN = { id: "town", label: "Town" };
const quote = (more) => ({ onChange: "*", actionURL: "/api/quote", target: "out", ...more });

/** From now on, the page's timers run only when the test moves its clock. */
async function stopClock(page) {
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(3_600_000);
}

describe("a form that follows its changes", () => {
  const open = useBrowser();

  it("waits a second, or onChangeDelay, and only for the named fields", async () => {
    await using portal = await formSite({
      formFields1: [NAME, TOWN],
      actions: [quote(), { onChange: "town, gone", onChangeDelay: "3", update: ["b"] }],
    }, {
      views: [formView("b", [{ id: "fee" }])],
      replies: { "/api/quote": { price: 5 }, "/api/b": { fee: 2 } },
    });
    await using page = await open(portal);
    await stopClock(page);
    await page.getByLabel("Town").fill("U");
    await page.clock.runFor(900);
    await page.getByLabel("Town").fill("Ulm");
    await page.clock.runFor(1000);
    await assertSent(portal, ['POST /api/quote {"name":"","town":"Ulm"}']);
    await page.getByLabel("Name").fill("Ada");
    await page.clock.runFor(1900);
    await assertSent(portal, [
      'POST /api/quote {"name":"","town":"Ulm"}',
      'POST /api/quote {"name":"Ada","town":"Ulm"}',
    ]);
    await page.clock.runFor(100);
    await assertValue(control(page, "fee", "b"), "2");
    await assertText(page.locator("#outContent dd"), "5");
    assertEquals(linesOf(portal).slice(2), ["GET /api/b?name=Ada&town=Ulm"]);
  });

  it("asks once a change is finished in the pong-2 dialect", async () => {
    await using portal = await formSite({ formFields1: [NAME, TOWN], actions: [quote()] }, {
      dialect: "pong-2",
    });
    await using page = await open(portal);
    await page.getByLabel("Name").pressSequentially("Ada", { delay: 20 });
    await page.keyboard.press("Tab");
    await assertSent(portal, ["POST /api/quote name=Ada&town="]);
  });

  it("shows the newest quote, and fills itself without undoing an edit or asking again", async () => {
    const slow = held({ price: "old" });
    const reply = async (c) =>
      (await c.req.json()).name === "a" ? slow.reply(c) : c.json({ price: "new" });
    await using portal = await formSite({
      formFields1: [NAME, { id: "price", readonly: true }],
      actions: [quote({ onChangeDelay: 0, setData: ["this"] })],
    }, { replies: { "/api/quote": reply } });
    await using page = await open(portal);
    await page.getByLabel("Name").fill("a");
    await assertSent(portal, ['POST /api/quote {"name":"a","price":""}']);
    await page.getByLabel("Name").fill("ab");
    await assertValue(control(page, "price"), "new");
    slow.release();
    await assertText(page.locator("#outContent dd"), "new");
    await assertValue(control(page, "name"), "ab");
    assertEquals(portal.requests.length, 2);
  });

  it("loads options down a chain of selects", async () => {
    const child = (id, loadOnChange) => ({
      id,
      type: "select",
      optionsResource: { resourceURL: `/api/${id}`, loadOnChange },
    });
    const named = (parent) => (c) => c.json([1, 2].map((n) => c.req.query(parent) + n));
    await using portal = await formSite({
      formFields1: [
        { id: "hall", type: "select", options: ["", "N", "S"] },
        child("row", "hall"),
        child("seat", "row"),
      ],
    }, { replies: { "/api/row": named("hall"), "/api/seat": named("row") } });
    await using page = await open(portal);
    await control(page, "hall").selectOption("N");
    await control(page, "seat").selectOption("N12");
    await control(page, "hall").selectOption("S");
    await assertValue(control(page, "seat"), "S11");
    assertEquals(await control(page, "seat").locator("option").allInnerTexts(), ["S11", "S12"]);
    await assertSent(portal, [
      "GET /api/row?hall=N",
      "GET /api/seat?row=N1",
      "GET /api/row?hall=S",
      "GET /api/seat?row=S1",
    ]);
  });

  it("fetches the options that were too slow for the first HTML", async () => {
    const slow = held(["North"]);
    const field = { id: "hall", optionsResource: { resourceURL: "/api/halls" } };
    await using portal = await formSite({ formFields1: [field] }, {
      viewSeconds: 2,
      replies: { "/api/halls": slow.reply },
    });
    await using page = await open(portal);
    await control(page, "hall").fill("No");
    slow.release();
    await page.locator("datalist option[value=North]").waitFor({ state: "attached" });
    await assertValue(control(page, "hall"), "No");
  });

  it("cascades with afterUpdate until the updates go round in a circle", async () => {
    const cascade = (resId) => ({ afterUpdate: "*", update: [{ resId }] });
    await using portal = await formSite({ actions: [{ name: "Start", updateButton: ["b"] }] }, {
      views: [formView("b", [NAME], [cascade("c")]), formView("c", [TOWN], [cascade("b")])],
      replies: { "/api/b": { name: "Bo" }, "/api/c": { town: "Ulm" } },
    });
    await using page = await open(portal);
    await press(page, "Start");
    await assertText(
      page.getByRole("alert"),
      "Stopped updates that go round in a circle: b → c → b",
    );
    assertEquals(linesOf(portal), ["GET /api/b", "GET /api/c?name=Bo"]);
  });

  it("makes the afterUpdate post that the server left to it", async () => {
    await using portal = await formSite({
      formFields1: [NAME],
      actions: [{ onInit: {} }, { afterUpdate: "*", actionURL: "/api/quote", target: "out" }],
    }, { replies: { "/svc/club": { name: "Ada" }, "/api/quote": { price: 5 } } });
    await using page = await open(portal);
    await assertText(page.locator("#outContent dd"), "5");
    assertEquals(linesOf(portal), ["GET /svc/club", 'POST /api/quote {"name":"Ada"}']);
  });

  it("keeps what is typed while a record is on its way, and nothing of the record before", async () => {
    const slow = held({ name: "Bo", rank: 2 });
    const load = (id) => ({ name: `Load ${id}`, updateButton: [{ resId: "b", params: { id } }] });
    await using portal = await formSite({ actions: [load(1), load(2)] }, {
      views: [formView("b", [NAME, TOWN, { id: "rank" }])],
      replies: {
        "/api/b": (c) =>
          c.req.query("id") === "1" ? c.json({ name: "Ada", town: "Ulm" }) : slow.reply(c),
      },
    });
    await using page = await open(portal);
    await press(page, "Load 1");
    await assertValue(control(page, "town", "b"), "Ulm");
    await press(page, "Load 2");
    await page.getByLabel("Name").fill("Typed");
    slow.release();
    await assertValue(control(page, "rank", "b"), "2");
    await assertValue(control(page, "town", "b"), "");
    await assertValue(control(page, "name", "b"), "Typed");
  });

  it("carries a session field to the next page", async () => {
    await using portal = await formSite({ formFields1: [{ ...NAME, session: "true" }, TOWN] });
    await using page = await open(portal);
    await page.getByLabel("Name").fill("Ada");
    await page.keyboard.press("Tab");
    await page.goto(`${portal.origin}/?next`);
    await assertValue(control(page, "name"), "Ada");
  });
});
