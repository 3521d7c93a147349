import { assertEquals, assertMatch, assertStringIncludes, describe, it } from "../support/std.ts";
import { eventually, hydrated, useBrowser } from "../support/browser.ts";
import { layoutOf } from "../support/portal.ts";
import { usePortal } from "../support/shared_portal.ts";
import { assertText, assertValue, control, press } from "../modules/pong-form/site.ts";

const SAVE = { id: "save", actionName: "Save", method: "PUT", actionURL: "api/people/${id}" };
const INIT = { onInit: {}, actionURL: "api/people/${get.id}" };
const COLOURS = [{ value: 1, option: "Red" }, { value: 2, option: "Blue" }];
const FIELDS = [
  { id: "id", hidden: true },
  { id: "name", label: "Name", autocomplete: "name" },
  { id: "email", type: "email" },
  { id: "phones.0" },
  { id: "phones.1" },
  { id: "colours", type: "select", multiple: true, options: COLOURS },
  { id: "lines" },
  { id: "site", type: "url" },
  { id: "weight", type: "number" },
  { id: "price", type: "decimal" },
  { id: "day", type: "date" },
  { id: "at", type: "datetime" },
];
const ADA = '{"id":1,"name":"Ada","email":"ada@bücher.example","phones":["+49 30 1234","222"],' +
  '"colours":[{"id":1,"name":"red"}],"lines":"\\r\\na\\u0000b","site":" x ",' +
  '"weight":0.1234567890123456789012,"price":"12.50","day":"2027-03-01T14:30:00+01:00",' +
  '"at":"2027-03-01T14:30:15+01:00","notes":"Unshown"}';

const page = (actions, more?, resourceURL = "/api/people") => ({
  rowId: "f",
  type: "pong-form",
  resourceURL,
  moduleConfig: { id: "id", formFields1: FIELDS, actions, ...more },
});
const OPEN_BO = {
  rowId: "b",
  type: "pong-form",
  moduleConfig: {
    actions: [{ name: "Open Bo", updateButton: [{ resId: "f", params: { id: 2 } }] }],
  },
};
const hall = { id: "hall", type: "select", optionsResource: { resourceURL: "/api/halls" } };
const FILES = {
  "layouts/main.json": layoutOf([page([INIT, { ...SAVE, send: "record" }]), OPEN_BO]),
  "layouts/fields.json": layoutOf([page([INIT, SAVE])]),
  "layouts/whole.json": layoutOf([page([{ onInit: {} }], {}, "/api/people/${get.id}")]),
  "layouts/moved.json": layoutOf([page([{ ...SAVE, method: "POST", actionURL: "api/locked" }])]),
  "layouts/halls.json": layoutOf([page([], { formFields1: [hall] })]),
  "layouts/codes.json": layoutOf([{ rowId: "f", type: "pong-form", resourceURL: "codes" }]),
  "svc/codes/collection.json": { access: "public", key: "code", fields: ["code", "name"] },
};

describe("a form on someone else's service", () => {
  const open = useBrowser();
  let version = 1;
  const tagged = (c, body) =>
    c.body(body, 200, { "content-type": "application/json", etag: `"v${version}"` });
  const routes = (app) =>
    app.get("/api/people", (c) => c.body(`[${ADA},{"id":2,"name":"Bo"}]`))
      .get("/api/people/1", (c) => tagged(c, ADA))
      .get("/api/people/3", (c) =>
        c.body(
          Uint8Array.from('{"id":3,"name":"Käse"}', (char) => char.charCodeAt(0)),
          200,
          {
            "content-type": "application/json; charset=ISO-8859-1",
          },
        ))
      .put("/api/people/:id", async (c) =>
        (c.req.header("if-match") ?? `"v${version}"`) === `"v${version}"`
          ? tagged(c, await c.req.text())
          : c.body(null, 412))
      .post("/api/locked", (c) =>
        c.redirect("/api/login"))
      .get("/api/login", (c) =>
        c.html('<input type="password">'))
      .get("/api/halls", (c) =>
        c.json(
          c.req.query("page")
            ? { count: 2, next: null, results: ["South"] }
            : { count: 2, next: "/api/halls?page=2", results: ["North"] },
        ));
  const portal = usePortal(FILES, { routes });
  const puts = () => portal.requests.filter(({ method }) => method === "PUT");
  const saved = async (page) => {
    await press(page, "Save");
    await assertText(page.locator("#fContent [role=status]"), "Saved");
    return puts().at(-1).body;
  };

  for (const javaScriptEnabled of [true, false]) {
    const how = `${javaScriptEnabled ? "with" : "without"} JavaScript`;
    const options = { javaScriptEnabled, timezoneId: "Asia/Tokyo" };

    it(`sends back all that was not touched, ${how}`, async () => {
      await using page = await open(portal, "/?id=1", options);
      assertEquals(await control(page, "colours").inputValue(), "1");
      for (const id of ["email", "site", "lines"]) await control(page, id).focus();
      await page.getByLabel("Name").fill("Bo");
      assertEquals(await saved(page), ADA.replace("Ada", "Bo"));
    });

    it(`saves each edit in the form that its value came in, ${how}`, async () => {
      await using page = await open(portal, "/?id=1", options);
      await assertValue(control(page, "at"), `2027-03-01T${javaScriptEnabled ? 22 : 13}:30`);
      await control(page, "at").fill(`2027-03-02T${javaScriptEnabled ? 22 : 13}:30`);
      await control(page, "day").fill("2027-03-05");
      await control(page, "phones1").fill("999");
      await control(page, "weight").clear();
      await control(page, "weight").pressSequentially("3,5");
      await control(page, "price").fill("1.234,5");
      const { at, day, phones, weight, price } = JSON.parse(await saved(page));
      assertEquals([at, day, phones, weight, price], [
        "2027-03-02T14:30:15+01:00",
        "2027-03-05T14:30:00+01:00",
        ["+49 30 1234", "999"],
        3.5,
        "1234.50",
      ]);
    });

    it(`meets another editor by the record's tag, ${how}`, async () => {
      await using page = await open(portal, "/?id=1", options);
      await page.getByLabel("Name").fill("Mine");
      version++;
      await press(page, "Save");
      assertStringIncludes(await page.getByRole("alert").innerText(), "Someone else");
      assertStringIncludes(await saved(page), '"name":"Mine"');
      const tags = puts().map(({ headers }) => headers["if-match"]);
      assertEquals(tags, [`"v${version - 1}"`, `"v${version}"`]);
    });

    it(`keeps the text when a write is sent on to a login page, ${how}`, async () => {
      await using page = await open(portal, "/?layout=moved", options);
      await page.getByLabel("Name").fill("Kept");
      await press(page, "Save");
      assertStringIncludes(await page.getByRole("alert").innerText(), "Nothing was saved");
      await assertValue(page.getByLabel("Name"), "Kept");
    });

    it(`reads the declared charset, ${how}`, async () => {
      await using page = await open(portal, "/?id=3", options);
      assertStringIncludes(await saved(page), '"name":"Käse"');
    });

    it(`keeps the key of a collection's record from being edited, ${how}`, async () => {
      const code = `c${javaScriptEnabled}`;
      const update = JSON.stringify([{ kind: "update", to: "f", params: { code } }]);
      await using page = await open(portal, "/?layout=codes", options);
      await control(page, "code").fill(code);
      await press(page, "Save");
      await assertValue(control(page, "code"), "");
      await page.goto(`${portal.origin}/?layout=codes&_update=${update}`);
      await assertValue(control(page, "code"), code);
      assertEquals(await control(page, "code").isEditable(), false);
    });
  }

  it("says what is missing, and asks for nothing, where the page has no id", async () => {
    for (const layout of ["main", "whole"]) {
      assertMatch(
        await portal.text(`/?layout=${layout}`),
        /role="alert">(<p>)?No record is chosen/,
      );
    }
    assertEquals(portal.requests, []);
  });

  it("warns its author of what a PUT would drop", async () => {
    assertMatch(await portal.text("/?layout=fields&id=1"), /PUT drops &quot;notes&quot; of/);
    assertEquals((await portal.text("/?id=1")).includes("PUT drops"), false);
  });

  it("offers the options of every page", async () => {
    assertMatch(
      await portal.text("/?layout=halls"),
      /<option value="North".*<option value="South"/,
    );
  });

  it("asks before another record or page takes the place of a change", async () => {
    await using page = await open(portal, "/?id=1");
    await page.getByLabel("Name").fill("Typed");
    await press(page, "Open Bo");
    await press(page.getByRole("dialog", { name: "Discard your unsaved changes?" }), "Cancel");
    const asked = [];
    page.on("dialog", (dialog) => (asked.push(dialog.type()), dialog.dismiss()));
    await page.evaluate(() => void location.assign("/?layout=halls"));
    await eventually(() => assertEquals(asked, ["beforeunload"]));
    await assertValue(page.getByLabel("Name"), "Typed");
    await press(page, "Open Bo");
    await press(page, "Discard");
    await assertValue(page.getByLabel("Name"), "Bo");
  });

  it("lets Back bring no text of one record under the key of another", async () => {
    await using page = await open(portal, "/?id=1");
    page.on("dialog", (dialog) => dialog.accept());
    await press(page, "Open Bo");
    await assertValue(page.getByLabel("Name"), "Bo");
    await page.getByLabel("Name").pressSequentially("x");
    await page.goto(`${portal.origin}/?layout=halls`);
    await page.goBack();
    await hydrated(page);
    assertEquals(page.loads, 3);
    assertEquals(await saved(page), ADA);
    // This is what keeps Firefox from restoring controls, hidden ones too, on a reload.
    const restored = "form:has(#fContentid) :is([autocomplete]:not([autocomplete=off]))";
    assertEquals(await page.locator("#fContentPongFormFrm").getAttribute("autocomplete"), "off");
    assertEquals(await page.locator(restored).count(), 0);
  });

  it("steps a number by the arrow keys, and keeps a value's direction", async () => {
    await using page = await open(portal, "/?id=1");
    await control(page, "price").press("ArrowUp");
    await assertValue(control(page, "price"), "13.50");
    await page.evaluate(() => document.dir = "rtl");
    assertEquals(await control(page, "phones0").evaluate((box) => box.matches(":dir(ltr)")), true);
  });
});
