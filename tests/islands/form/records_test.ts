import { stringifyJson } from "../../../core/data/json.ts";
import { assertEquals, assertMatch, describe, it } from "../../support/std.ts";
import { editForm, openModel, replyOf } from "./model.ts";

const NAME = { id: "name" };
const ROWS = [{ id: 1, name: "Ada" }, { id: 2, name: "Bo" }];
const linesOf = ({ requests }) => requests.map(({ method = "GET", url }) => `${method} ${url}`);

describe("which record a form loads", () => {
  for (const body of [ROWS, { results: ROWS }, { data: ROWS[1] }]) {
    it(`is the one asked for, in ${stringifyJson(body)}`, async () => {
      const model = await openModel(editForm([NAME]), () => replyOf(body));
      await model.update({ id: 2 });
      assertEquals([model.shown("id"), model.shown("name")], ["2", "Bo"]);
    });
  }

  for (const body of [ROWS, ROWS[0], { results: ROWS }, []]) {
    it(`is none, if ${stringifyJson(body)} lacks it`, async () => {
      const model = await openModel(editForm([NAME]), () => replyOf(body));
      await model.update({ id: 3 });
      assertEquals([model.shown("id"), model.form.state.problem], ["", "Nothing was found"]);
    });
  }

  it("is found by its id also where the form names no key", async () => {
    const model = await openModel(editForm([NAME], {}, { id: undefined }), () => replyOf(ROWS));
    await model.update({ id: 2 });
    assertEquals(model.shown("name"), "Bo");
  });

  it("can have an address of its own", async () => {
    const definition = editForm([NAME], {}, { recordURL: "api/${id}" });
    const model = await openModel(definition, () => replyOf({ id: "a/b", name: "Bo" }));
    await model.update({ id: "a/b" });
    assertEquals([linesOf(model), model.shown("name")], [["GET /api/a%2Fb"], "Bo"]);
  });

  for (
    const init of [
      { onInit: {}, actionURL: "api/${get.id}" },
      { onInit: {}, actionURL: "api?id=${get.id}" },
      { onInit: { id: "${get.id}" } },
      { onInit: "GET" },
    ]
  ) {
    it(`is none without the page's id, for ${stringifyJson(init)}`, async () => {
      const definition = editForm([NAME]);
      definition.actions.push(init);
      const without = await openModel(definition, () => replyOf(ROWS));
      await without.update();
      assertEquals(without.shown("name"), "");
      assertMatch(without.form.state.problem, /"id" is missing/);
      const given = await openModel(definition, () => replyOf(ROWS), { query: { id: "2" } });
      await given.update();
      assertEquals(given.shown("name"), "Bo");
    });
  }

  it("stays the handed one when a reload brings another, while it is edited", async () => {
    const definition = editForm([NAME]);
    definition.actions.push({ onInit: {} });
    const model = await openModel(definition, () => replyOf(ROWS[0]));
    await model.setData(ROWS[1]);
    model.type("name", "Bob");
    await model.update();
    assertEquals([model.shown("id"), model.shown("name")], ["2", "Bob"]);
  });

  for (const method of ["PUT", "PATCH", "DELETE"]) {
    it(`must be there for a ${method} to its address`, async () => {
      const model = await openModel(editForm([NAME], { method, actionURL: "api/${id}" }), replyOf);
      await model.press();
      assertEquals(model.requests, []);
      assertMatch(model.form.state.problem, /"id" is missing/);
    });
  }
});

describe("unsaved changes", () => {
  const edited = async (agrees) => {
    const model = await openModel(editForm([NAME]), () => replyOf(ROWS), { agrees });
    await model.update({ id: 1 });
    model.type("name", "Typed");
    return model;
  };

  it("give way to another record only if the visitor agrees", async () => {
    for (const [agrees, shown] of [[true, "2 Bo"], [false, "1 Typed"]]) {
      for (const way of ["update", "setData"]) {
        const model = await edited(agrees);
        await model[way](way === "update" ? { id: 2 } : ROWS[1]);
        assertEquals(model.questions, ["Discard your unsaved changes?"]);
        assertEquals(`${model.shown("id")} ${model.shown("name")}`, shown);
      }
    }
  });

  it("are asked about once by a poll, and not at all by news of their own record", async () => {
    const model = await edited(false);
    await model.setData(ROWS[0], false);
    await model.update({ id: 1 }, false);
    assertEquals(model.questions.length, 0);
    for (let poll = 0; poll < 3; poll++) await model.setData(ROWS[1], false);
    assertEquals([model.questions.length, model.shown("name")], [1, "Typed"]);
  });

  it("are none once they are saved or undone", async () => {
    const model = await edited(false);
    await model.press();
    await model.update({ id: 2 });
    model.type("name", "B");
    model.type("name", "Bo");
    await model.update({ id: 1 });
    assertEquals([model.questions, model.shown("id")], [[], "1"]);
  });
});

describe("a record with a version", () => {
  it("is saved under it, and after a 412 takes over what was not edited", async () => {
    let [stored, version] = [{ id: 1, name: "Ada", town: "Ulm" }, 1];
    const model = await openModel(editForm([NAME, { id: "town" }]), ({ method, headers, body }) => {
      if (method === "PUT" && headers["if-match"] !== `"v${version}"`) return replyOf("", 412);
      if (method === "PUT") [stored, version] = [JSON.parse(body), version + 1];
      return replyOf(stored, 200, { etag: `"v${version}"` });
    });
    await model.update({ id: 1 });
    model.type("name", "Ada L.");
    [stored, version] = [{ ...stored, town: "Linz" }, 2];
    assertEquals(await model.press(), false);
    assertMatch(model.form.state.problem, /Someone else has changed/);
    assertEquals([model.shown("name"), model.shown("town")], ["Ada L.", "Linz"]);
    assertEquals([await model.press(), await model.press()], [true, true]);
    assertEquals([stored, version], [{ id: 1, name: "Ada L.", town: "Linz" }, 4]);
  });

  it("keeps the old one through a reload that clashes with an edit", async () => {
    let version = 0;
    const serve = () => replyOf({ id: 1, name: `N${++version}` }, 200, { etag: `"v${version}"` });
    const model = await openModel(editForm([NAME]), serve);
    await model.update({ id: 1 });
    model.type("name", "Mine");
    await model.update();
    await model.press();
    assertEquals(model.requests.at(-1).headers["if-match"], '"v1"');
  });
});

describe("the page after saving", () => {
  const created = async (reply) => {
    const definition = { formFields1: [NAME], actions: [{ id: "save", navto: "?id=${id}" }] };
    const model = await openModel(definition, () => reply);
    model.type("name", "Ada");
    await model.press();
    return [model.page.hub.navigation.value?.url, model.shown("name")];
  };

  it("has the key from the reply, or from its Location", async () => {
    assertEquals(await created(replyOf({ id: "a&b" })), ["?id=a%26b", "Ada"]);
    assertEquals(await created(replyOf({ data: { id: 7 } })), ["?id=7", "Ada"]);
    assertEquals(await created(replyOf("", 201, { location: "/api/8/" })), ["?id=8", "Ada"]);
  });

  it("may be slow to come, without a second press creating the record again", async () => {
    const definition = { formFields1: [NAME], actions: [{ id: "save", navto: "?id=${id}" }] };
    const model = await openModel(definition, () => replyOf({ id: 7 }));
    assertEquals([await model.press(), await model.press()], [true, false]);
  });

  it("is the emptied form where the service tells no key", async () => {
    assertEquals(await created(replyOf("", 201)), [undefined, ""]);
  });
});
