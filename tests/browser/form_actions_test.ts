import { assertEquals, assertStringIncludes, describe, it } from "../support/std.ts";
import { accessibilityViolations, eventually, useBrowser } from "../support/browser.ts";
import { startService } from "../support/service.ts";
import {
  assertSent,
  assertText,
  assertValue,
  control,
  formSite,
  formView,
  held,
  press,
} from "../modules/pong-form/site.ts";

const NAME = { id: "name", label: "Name" };
const TOWN = { id: "town", label: "Town", defaultVal: "Ulm" };
const button = (actionName, more) => ({ id: actionName, actionName, ...more });
const out = (page) => page.locator("#outContent");

describe("a form's buttons", () => {
  const open = useBrowser();

  it("load, create and delete, each with its effect", async () => {
    await using portal = await formSite({
      id: "name",
      formFields1: [NAME],
      formFields2: [TOWN],
      actions: [
        button("Load", { method: "GET", actionURL: "svc/club", target: "out" }),
        button("Create", { update: [{ resId: "b" }] }),
        button("Delete", { method: "DELETE", modalQuestion: "Really?", target: "out" }),
      ],
    }, {
      views: [formView("b", [{ id: "rank" }])],
      replies: {
        "GET /svc/club": { rank: 3 },
        "/api/b": { rank: 1 },
        "DELETE /svc/club": (c) => c.html("<b>Gone</b>"),
      },
    });
    await using page = await open(portal);
    await page.getByLabel("Name").fill("Ada");
    await page.keyboard.press("Enter");
    await assertText(out(page).locator("dd"), "3");
    await press(page, "Create");
    await assertValue(control(page, "rank", "b"), "1");
    await assertText(page.locator("#fContent [role=status]"), "Saved");
    for (const answer of ["Cancel", "Delete"]) {
      await control(page, "BtDelete").click();
      await press(page.getByRole("dialog", { name: "Really?" }), answer);
    }
    await assertText(out(page).locator("b"), "Gone");
    await assertSent(portal, [
      "GET /svc/club?name=Ada&town=Ulm",
      'POST /svc/club {"name":"Ada","town":"Ulm"}',
      "GET /api/b?name=Ada",
      "DELETE /svc/club?name=Ada&town=Ulm",
    ]);
    assertEquals(page.loads, 1);
  });

  for (
    const [dialect, lines] of Object.entries({
      "json": ["GET /api/b?name=Ada&hall.nr=4", "GET /api/b?who=Ada", "GET /api/b"],
      "pong-2": [
        "GET /api/b?name=Ada&hall%5Bnr%5D=4",
        "GET /api/b?who=Ada",
        "GET /api/b?name=Ada&hall%5Bnr%5D=4",
      ],
    })
  ) {
    it(`pass on what the ${dialect} dialect says, and never a password or header`, async () => {
      await using portal = await formSite({
        formFields1: [
          { ...NAME, defaultVal: "Ada" },
          { id: "hall.nr", defaultVal: "4" },
          { id: "pin", type: "secret", value: "hush" },
          { id: "X-Key", request: "header+param", defaultVal: "k" },
        ],
        actions: [
          { name: "All", updateButton: ["b"] },
          button("Given", { update: [{ resId: "b", params: { who: "${name}" } }] }),
          button("Save", { update: ["c"] }),
        ],
      }, { dialect, views: [formView("b", [NAME]), { ...formView("b", [NAME]), rowId: "c" }] });
      await using page = await open(portal, "/?q=1");
      for (const [index, name] of ["All", "Given", "Save"].entries()) {
        await press(page, name);
        const loads = () =>
          portal.requests.filter(({ method }) => method === "GET").map(({ url }) => `GET ${url}`);
        await eventually(() => assertEquals(loads(), lines.slice(0, index + 1)));
      }
    });
  }

  it("show a reply in a dialog, a new window or in place of the page", async () => {
    await using portal = await formSite({
      actions: ["modal", "modalstatus", "_blank", "_parent"].map((target) =>
        button(target, { target, navto: target === "modalstatus" ? "?after=1" : undefined })
      ),
    }, { replies: { "/svc/club": (c) => c.text("/?there=1") } });
    await using page = await open(portal);
    await press(page, "modal");
    await assertText(page.locator("dialog .dialog-body"), "/?there=1");
    await press(page, "OK");
    const [popup] = await Promise.all([page.context().waitForEvent("page"), press(page, "_blank")]);
    await popup.waitForURL("**/?there=1");
    await press(page, "modalstatus");
    await assertText(page.locator("dialog .dialog-body"), "Done");
    await page.keyboard.press("Escape");
    await page.waitForURL("**/?after=1");
    await press(page, "_parent");
    await page.waitForURL("**/?there=1");
  });

  it("start over, but keep what was typed while saving", async () => {
    const saving = held({});
    await using portal = await formSite({
      formFields1: [{ ...NAME, required: true }, TOWN],
      actions: [
        button("Save", { actionURL: "svc/club", reset: true }),
        button("Clear", { reset: true }),
      ],
    }, { replies: { "/svc/club": saving.reply } });
    await using page = await open(portal);
    await page.getByLabel("Town").fill("Rom");
    await press(page, "Clear");
    await assertValue(control(page, "town"), "Ulm");
    await page.getByLabel("Name").fill("Ada");
    await press(page, "Save");
    await assertSent(portal, ['POST /svc/club {"name":"Ada","town":"Ulm"}']);
    await page.getByLabel("Town").fill("Linz");
    saving.release();
    await assertValue(control(page, "name"), "");
    await assertValue(control(page, "town"), "Linz");
  });

  it("tell what was seen of a loaded record, anew after each save", async () => {
    await using portal = await formSite({
      id: "id",
      formFields1: [{ id: "id", hidden: true }, NAME, { id: "story", rows: 2 }],
      actions: [{ onInit: {} }, button("Save", { method: "PUT" })],
    }, { replies: { "GET /svc/club": { id: 1, name: "Ada", story: "x".repeat(9000) } } });
    await using page = await open(portal);
    for (const name of ["Bo", "Cy"]) {
      await page.getByLabel("Name").fill(name);
      await press(page, "Save");
      await assertText(page.locator("#fContent [role=status]"), "Saved");
    }
    const seen = portal.requests.slice(1).map(({ headers }) =>
      decodeURIComponent(headers["topspin-seen"])
    );
    assertEquals(seen, ['{"id":1,"name":"Ada"}', '{"id":1,"name":"Bo"}']);
  });

  it("announce broken rules at their fields, with the focus on the first", async () => {
    await using portal = await formSite({
      formFields1: [TOWN, { ...NAME, required: true, descr: "In full" }, {
        id: "n",
        type: "number",
      }],
      actions: [button("Save"), button("Draft", { validate: false })],
    });
    await using page = await open(portal);
    await control(page, "n").pressSequentially("1e");
    await press(page, "Save");
    await page.locator(
      '#fContentname:focus[aria-describedby="fContentname-hint fContentname-error"]',
    ).waitFor();
    await assertText(control(page, "n-error"), "Enter a number");
    await assertText(page.getByRole("alert"), "Please check the marked fields");
    assertEquals(await accessibilityViolations(page), []);
    await page.keyboard.type("A");
    await control(page, "name-error").waitFor({ state: "detached" });
    await press(page, "Draft");
    await assertSent(portal, ['POST /svc/club {"town":"Ulm","name":"A","n":null}']);
  });

  it("and fields are shown and switched by other fields", async () => {
    await using portal = await formSite({
      formFields1: [
        { id: "kind", label: "Kind", type: "select", options: ["Player", "Club", "School"] },
        { ...NAME, showIf: { kind: ["Club", "School"] } },
        TOWN,
        { id: "agree", label: "Agree", type: "checkbox", activate: ["Join"], deactivate: ["town"] },
      ],
      actions: [button("Join", { enabled: false }), button("Call", { showIf: { name: true } })],
    });
    await using page = await open(portal);
    const state = () =>
      Promise.all([
        control(page, "name").isVisible(),
        control(page, "BtCall").isVisible(),
        control(page, "BtJoin").isEnabled(),
        control(page, "town").isEnabled(),
      ]);
    assertEquals(await state(), [false, false, false, true]);
    await page.getByLabel("Kind").selectOption("School");
    await page.getByLabel("Name").fill("Hill");
    await page.getByLabel("Agree").check();
    await eventually(async () => assertEquals(await state(), [true, true, true, false]));
    await press(page, "Join");
    await assertSent(portal, [
      'POST /svc/club {"kind":"School","name":"Hill","town":"Ulm","agree":true}',
    ]);
  });

  it("hand the focus to the form when they disappear", async () => {
    await using portal = await formSite({
      formFields1: [NAME],
      actions: [button("Clear", { reset: true, showIf: { name: true } })],
    });
    await using page = await open(portal);
    await page.getByLabel("Name").fill("Ada");
    await control(page, "BtClear").press("Enter");
    await page.locator("#fContentname:focus").waitFor();
  });

  it("search a host that a field names, and hand a part of the reply to a table", async () => {
    const headers = { "access-control-allow-origin": "*" };
    await using service = startService((request) =>
      Response.json(
        request.url.includes("halls") ? ["North"] : { found: { rows: [{ name: "Ada" }] } },
        { headers },
      )
    );
    const hall = {
      id: "hall",
      type: "select",
      optionsResource: { resourceURL: `${service.url}/halls` },
    };
    const setData = [{ resId: "t", dataDocSubPath: "found.rows" }];
    await using portal = await formSite({
      formFields1: [{ id: "host", label: "Host", request: "variable" }, hall],
      actions: [button("Find", { method: "GET", actionUrl: "http://${host}/players/", setData })],
    }, { views: [{ rowId: "t", type: "pong-table", moduleConfig: { cols: [NAME] } }] });
    await using page = await open(portal, "/", { origins: [service.url] });
    await assertValue(control(page, "hall"), "North");
    await page.getByLabel("Host").fill(new URL(service.url).host);
    await press(page, "Find");
    await page.getByRole("cell", { name: "Ada" }).waitFor();
    assertEquals(service.requests.map(({ path }) => path), ["/halls", "/players/?hall=North"]);
  });

  it("can be links, which follow the fields", async () => {
    await using portal = await formSite({
      formFields1: [NAME, TOWN, { type: "js", js: "document.title = 'ran'" }],
      actions: [{
        id: "ed",
        link: "Editor",
        linkURL: "editor?mode=easy",
        getParams: ["name", "town"],
      }],
    });
    await using page = await open(portal);
    await page.getByLabel("Name").fill("x&y");
    await page.locator(
      '#fContentLnked[target=_blank][href="/editor?mode=easy&name=x%26y&town=Ulm"]',
    ).waitFor();
    assertStringIncludes(await page.title(), "ran");
  });
});
