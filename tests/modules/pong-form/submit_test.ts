import {
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../../support/std.ts";
import { formSite, formView, linesOf, markupOf } from "./site.ts";

const NAME = { id: "name", label: "Name" };
const PIN = { id: "pin", type: "password" };
const withAction = (action, fields = [NAME, PIN]) => ({
  formFields1: fields,
  actions: [{ id: "go", actionName: "Go", ...action }],
});
const post = (portal, fields) => portal.post("/?_view=f", { _action: "go", ...fields });

describe("a form posted without JavaScript", () => {
  it("redirects after a write, to a page that confirms it", async () => {
    await using portal = await formSite(withAction({ successText: "Booked" }));
    const reply = await post(portal, { name: "Ada" });
    assertEquals(reply.status, 303);
    assertStringIncludes(await portal.text(reply.headers.get("location")), 'role="status">Booked');
    assertEquals(linesOf(portal), ['POST /svc/club {"name":"Ada","pin":""}']);
  });

  it("is checked, and comes back with what was typed but the password", async () => {
    const fields = [
      [{ id: "ok" }, "kept"],
      [{ id: "a", required: true }, " ", "Fill in this field"],
      [{ id: "b", type: "email" }, "ada", "Enter an email address"],
      [{ id: "c", regExp: "^\\d+$" }, "x", "Enter this in the expected format"],
      [{ id: "d", type: "number", min: 2 }, "1", "Enter 2 or more"],
      [{ id: "e", type: "number", max: 2 }, "3", "Enter 2 or less"],
      [{ id: "f", type: "number" }, "1,5x", "Enter a number"],
      [{ id: "g", type: "date" }, "1/2/24", "Enter a whole date"],
      [{ id: "h", type: "checkbox", required: true }, "", "Tick this box"],
      [{ id: "i", type: "select", required: true, options: ["", "x"] }, "", "Choose an option"],
      [PIN, "hush"],
    ];
    await using portal = await formSite(withAction({}, fields.map(([field]) => field)));
    const reply = await post(
      portal,
      Object.fromEntries(fields.map(([{ id }, text]) => [id, text])),
    );
    const html = await reply.text();
    assertEquals([reply.status, portal.requests], [422, []]);
    const errors = [...html.matchAll(/class="error">([^<]*)/g)].map(([, message]) => message);
    assertEquals(errors, fields.flatMap(([, , message]) => message ?? []));
    assertEquals(html.match(/name="\w+"[^>]* autofocus/g).map((tag) => tag.split('"')[1]), ["a"]);
    assertStringIncludes(html, 'value="kept"');
    assertNotMatch(html, /hush/);
  });

  it("fills its target, and hands data to another form", async () => {
    const action = { target: "out", setData: [{ resId: "b", dataDocSubPath: "found.best" }] };
    await using portal = await formSite(withAction(action), {
      views: [formView("b", [NAME])],
      replies: { "/svc/club": { found: { best: { name: "Bo" } } } },
    });
    const html = markupOf(await (await post(portal, { name: "Ada" })).text());
    assertMatch(html, /value="Ada".*<dt>name<\/dt><dd>Bo<.*id="bContentname" value="Bo"/);
  });

  it("goes where the reply says, or opens it in a dialog", async () => {
    const replies = { "/svc/club": (c) => c.text("/thanks") };
    await using parent = await formSite(withAction({ target: "_parent" }), { replies });
    assertEquals((await post(parent, {})).headers.get("location"), "/thanks");
    await using modal = await formSite(withAction({ target: "modal", navto: "?layout=next" }), {
      replies,
    });
    assertMatch(
      await (await post(modal, {})).text(),
      /<dialog.* open.*\/thanks.*href="\?layout=next"/,
    );
  });

  it("asks first, and never writes a password into the question", async () => {
    await using portal = await formSite(withAction({ modalQuestion: "Sure?" }));
    assertMatch(await (await post(portal, { name: "Ada" })).text(), /<dialog.*Sure\?.*value="Ada"/);
    const asked = await (await post(portal, { pin: "hush" })).text();
    assertMatch(asked, /Sure\?.*name="_asked" value="go"/s);
    assertNotMatch(asked, /hush/);
    assertEquals(portal.requests, []);
    await post(portal, { name: "Ada", _confirmed: "yes" });
    await post(portal, { pin: "hush", _asked: "go" });
    assertEquals(portal.requests.map(({ body }) => body), [
      '{"name":"Ada","pin":""}',
      '{"name":"","pin":"hush"}',
    ]);
  });

  it("runs its onChange actions by a button of its own", async () => {
    const action = { onChange: "*", actionURL: "/api/quote", target: "out" };
    await using portal = await formSite(withAction(action, [NAME]), {
      replies: { "/api/quote": { price: 9 } },
    });
    assertStringIncludes(await portal.text(), "Apply changes");
    assertMatch(
      await (await portal.post("/?_view=f", { name: "Ada" })).text(),
      /value="Ada".*<dd>9</,
    );
  });

  it("shows a choice that its parent has outdated, and sends nothing", async () => {
    const table = {
      id: "table",
      type: "select",
      optionsResource: { resourceURL: "/api/tables", loadOnChange: "name" },
    };
    await using portal = await formSite(withAction({}, [NAME, table]), {
      replies: { "/api/tables": ["S1"] },
    });
    assertMatch(
      await (await post(portal, { name: "South", table: "N1" })).text(),
      /"S1" selected.*The choices have changed/,
    );
    assertEquals(linesOf(portal), ["GET /api/tables?name=South"]);
  });

  it("refuses a button that is switched off", async () => {
    await using portal = await formSite(withAction({ enabled: "false" }));
    assertEquals([(await post(portal, {})).status, portal.requests], [422, []]);
  });

  it("keeps a field in the session map", async () => {
    await using portal = await formSite(withAction({}, [{ ...NAME, session: true }]));
    const [cookie] = (await post(portal, { name: "Ada" })).headers.get("set-cookie").split(";");
    assertStringIncludes(markupOf(await portal.text("/", { headers: { cookie } })), 'value="Ada"');
  });

  it("counts a 200 that holds an error as a failure in the pong-2 dialect", async () => {
    await using portal = await formSite(withAction({}), {
      dialect: "pong-2",
      replies: { "/svc/club": { error: "Full" } },
    });
    assertMatch(
      await (await post(portal, { name: "Ada" })).text(),
      /value="Ada".*role="alert">Full/,
    );
  });
});
