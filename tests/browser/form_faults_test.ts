import { assertEquals, assertStringIncludes, describe, it } from "../support/std.ts";
import { accessibilityViolations, eventually, hydrated, useBrowser } from "../support/browser.ts";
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
const SAVE = { id: "save", actionName: "Save" };
const loaded = (formFields1, record) =>
  formSite({ formFields1, actions: [{ onInit: {} }, SAVE] }, {
    replies: { "GET /svc/club": (c) => c.body(record) },
  });
const assertPosted = (portal, body) =>
  eventually(() =>
    assertEquals(portal.requests.findLast(({ method }) => method === "POST")?.body, body)
  );

/** Each kind of field, with a value that it would not have by itself. */
const KINDS = [
  ...["text", "password", "secret", "tel"].map((type) => [{ id: type, type }, "a b"]),
  [{ id: "untyped" }, "u"],
  [{ id: "deep.down" }, "d"],
  [{ id: "hidden", hidden: true }, "h"],
  [{ id: "area", rows: 2 }, "a\nb"],
  [{ id: "email", type: "email" }, "a@example.org"],
  [{ id: "number", type: "number" }, 0.5],
  [{ id: "date", type: "date" }, "2020-08-02"],
  [{ id: "color", type: "color" }, "#102030"],
  [{ id: "select", type: "select", options: ["a", "b"] }, "b"],
  [{ id: "several", type: "select", multiple: true, options: ["a", "b", "c"] }, ["b", "c"]],
  [{ id: "lone", type: "checkbox" }, true],
  [{ id: "box", type: "checkbox", name: "named", value: "x" }, "x"],
  [{ id: "dot", type: "radio", name: "radio", value: "y" }, "y"],
  [{ id: "list", type: "checkboxList", resourceURL: "/api/list" }, ["q"]],
];
const RECORD = {
  ...Object.fromEntries(
    KINDS.map(([{ id, name = id }, value]) => [name, value]).filter(([name]) =>
      name !== "deep.down"
    ),
  ),
  deep: { down: "d" },
};

describe("a form, given input that has broken others", () => {
  const open = useBrowser();

  for (const javaScriptEnabled of [true, false]) {
    it(`shows 0, false and null as they are, and sends them back so (JavaScript: ${javaScriptEnabled})`, async () => {
      const record =
        '{"id":0,"big":9007199254740993,"n":0,"b":false,"z":null,"ok":false,"pick":null}';
      const fields = [{ id: "id", hidden: true }, { id: "big" }, { id: "n" }, { id: "b" }, {
        id: "z",
      }];
      await using portal = await loaded([...fields, {
        id: "ok",
        type: "checkbox",
        defaultVal: true,
      }, { id: "pick", type: "select", options: ["a"] }], record);
      await using page = await open(portal, "/", { javaScriptEnabled });
      const shown = await Promise.all(
        ["n", "b", "z", "pick"].map((id) => control(page, id).inputValue()),
      );
      assertEquals(shown, ["0", "false", "", ""]);
      await press(page, "Save");
      await assertPosted(portal, record);
    });
  }

  for (const timezoneId of ["America/Santiago", "Pacific/Auckland"]) {
    it(`keeps a date in ${timezoneId}`, async () => {
      const record = '{"day":"2020-08-02","stamp":1596326400000,"moment":"2020-08-02T23:30:00Z"}';
      const ids = ["day", "stamp", "moment"];
      await using portal = await loaded(ids.map((id) => ({ id, type: "date" })), record);
      assertEquals((await portal.text()).match(/value="2020-08-02"/g).length, 3);
      await using page = await open(portal, "/", { timezoneId });
      for (const id of ids) await assertValue(control(page, id), "2020-08-02");
      await press(page, "Save");
      await assertPosted(portal, record);
    });
  }

  it("counts a 204, an empty 200 and a plain OK as success", async () => {
    const answers = [(c) => c.body(null, 204), (c) => c.body(""), (c) => c.text("OK")];
    await using portal = await formSite({ actions: [{ ...SAVE, update: ["b"] }] }, {
      views: [formView("b", [{ id: "left" }])],
      replies: {
        "/svc/club": (c) => answers.pop()(c),
        "/api/b": (c) => c.json({ left: answers.length }),
      },
    });
    await using page = await open(portal);
    for (const left of ["2", "1", "0"]) {
      await press(page, "Save");
      await assertValue(control(page, "left", "b"), left);
    }
  });

  it("sends one request for a double click and Enter", async () => {
    const saving = held({});
    await using portal = await formSite({ formFields1: [NAME], actions: [SAVE] }, {
      replies: { "/svc/club": saving.reply },
    });
    await using page = await open(portal);
    await control(page, "Btsave").dblclick();
    await page.getByLabel("Name").press("Enter");
    await page.locator("#fContentBtsave[aria-busy=true]").waitFor();
    saving.release();
    await assertText(page.locator("#fContent [role=status]"), "Saved");
    assertEquals(portal.requests.length, 1);
  });

  it("leaves a number alone under the caret", async () => {
    await using portal = await formSite({ formFields1: [{ id: "n", type: "number" }] });
    await using page = await open(portal);
    for (const text of ["0.05", "3.10", "-1e2"]) {
      await control(page, "n").clear();
      await control(page, "n").pressSequentially(text);
      await assertValue(control(page, "n"), text);
    }
  });

  it("shows an error for a field that it lacks, keeps its values and tries again", async () => {
    const answers = [(c) => c.json({}), (c) => c.json({ errors: { licence: "Expired" } }, 422)];
    await using portal = await formSite({ formFields1: [NAME], actions: [SAVE] }, {
      replies: { "/svc/club": (c) => answers.pop()(c) },
    });
    await using page = await open(portal);
    await page.getByLabel("Name").fill("Ada");
    await press(page, "Save");
    assertStringIncludes(await page.getByRole("alert").innerText(), "licence: Expired");
    await press(page, "Save");
    await assertText(page.locator("#fContent [role=status]"), "Saved");
    assertEquals(await page.getByRole("alert").count(), 0);
    assertEquals(linesOf(portal), Array(2).fill('POST /svc/club {"name":"Ada"}'));
  });

  it("sends nothing on the Enter that ends a composition", async () => {
    await using portal = await formSite({ formFields1: [NAME], actions: [SAVE] });
    await using page = await open(portal);
    const session = await page.context().newCDPSession(page);
    await page.getByLabel("Name").focus();
    await session.send("Input.imeSetComposition", {
      text: "ま",
      selectionStart: 1,
      selectionEnd: 1,
    });
    await page.keyboard.press("Enter");
    await session.send("Input.insertText", { text: "馬" });
    await page.keyboard.press("Enter");
    await assertSent(portal, ['POST /svc/club {"name":"馬"}']);
  });

  it("sends what was typed and ticked before its script came, and does not move", async () => {
    const { promise: gate, resolve: release } = Promise.withResolvers();
    await using portal = await formSite({
      formFields1: [
        NAME,
        { id: "note", rows: 2, defaultVal: "old" },
        { id: "kept", rows: 2, defaultVal: "\nas is" },
        { id: "paid", type: "checkbox" },
        { id: "hand", type: "select", options: ["l", "r"] },
      ],
      actions: [SAVE],
    });
    const before = (page) => page.route("**/*.js", (route) => gate.then(() => route.continue()));
    await using page = await open(portal, "/", { ready: false, before });
    await control(page, "note").fill("new");
    await control(page, "paid").check();
    await control(page, "hand").selectOption("r");
    await control(page, "name").fill("Ad");
    const box = await control(page, "Btsave").boundingBox();
    release();
    await hydrated(page);
    assertEquals(await control(page, "Btsave").boundingBox(), box);
    await page.keyboard.type("a\n");
    await assertPosted(
      portal,
      '{"name":"Ada","note":"new","kept":"\\nas is","paid":true,"hand":"r"}',
    );
  });

  for (const way of ["defaultVal", "onInit", "update", "setData"]) {
    it(`fills every kind of field by ${way}`, async () => {
      const fields = KINDS.map(([field, defaultVal]) =>
        way === "defaultVal" ? { ...field, defaultVal } : field
      );
      const fill = { actionName: "Fill", method: "GET", actionURL: "/svc/club", [way]: ["f"] };
      await using portal = await formSite({
        formFields1: fields,
        actions: [SAVE, way === "onInit" ? { onInit: {} } : null],
      }, {
        views: [formView("b", [], /^(update|setData)/.test(way) ? [fill] : [])],
        replies: { "GET /svc/club": RECORD, "/api/list": ["p", "q"] },
      });
      await using page = await open(portal);
      if (/^(update|setData)/.test(way)) await press(page, "Fill");
      await assertValue(control(page, "text"), "a b");
      const shown = await page.evaluate(() =>
        [...new FormData(document.forms[0])].filter(([name]) => name[0] !== "_")
      );
      const texts = KINDS.flatMap(([{ id, name = id }, value]) =>
        [value].flat().map((item) => [name, item === true ? id : String(item)])
      );
      assertEquals(shown, texts);
      assertEquals(await accessibilityViolations(page), []);
      await press(page, "Save");
      await eventually(() =>
        assertEquals(JSON.parse(portal.requests.at(-1).body), { ...RECORD, named: ["x"] })
      );
    });
  }
});
