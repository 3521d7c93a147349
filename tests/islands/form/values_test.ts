import { stringifyJson } from "../../../core/data/json.ts";
import { assertEquals, assertMatch, describe, it } from "../../support/std.ts";
import { editForm, openModel, replyOf } from "./model.ts";

const COLOURS = [{ value: 1, option: "Red" }, { value: 2, option: "Blue" }];
const several = { type: "select", multiple: true, options: COLOURS };
const box = (value) => ({ id: value, type: "checkbox", name: "v", value });

/** The field `v`, its loaded value as JSON, what is entered, and the JSON that is saved. */
const EDITS = [
  [several, '[{"id":1,"name":"red"}]', ["1", "2"], '[{"id":1,"name":"red"},{"id":2}]'],
  [several, "[2,1]", ["1"], "[1]"],
  [{ type: "select", options: COLOURS }, '{"id":1,"name":"red"}', ["2"], '{"id":2}'],
  [{ type: "select", options: [{ option: "None", value: null }, "a"] }, '"a"', [""], "null"],
  [{ type: "radio", options: [{ option: "None", value: null }, "a"] }, '"a"', [""], "null"],
  [{ type: "checkbox" }, "0", ["v"], "1"],
  [{ type: "checkbox" }, '"yes"', [], '"no"'],
  [{}, '["a","b"]', ["a, c"], '["a","c"]'],
  [{}, "7", ["8"], "8"],
  [{ rows: 2 }, '"a\\r\\nb"', ["a\nc"], '"a\\r\\nc"'],
  [{ type: "number" }, "1", ["3,5"], "3.5"],
  [{ type: "number" }, "1", ["1.234,56"], "1234.56"],
  [{ type: "number" }, '"12.50"', ["3"], '"3.00"'],
  [{ type: "decimal" }, "1", ["12345678901234567.89"], "12345678901234567.89"],
  [{ type: "date" }, '"2027-03-01T14:30:00+01:00"', ["2027-03-02"], '"2027-03-02T14:30:00+01:00"'],
  [{ type: "date" }, "1596326400000", ["2020-08-03"], "1596412800000"],
  [{ type: "date" }, '"2027-03-01"', [""], "null"],
  [{ type: "date" }, '"01.03.2027"', ["02.03.2027"], '"02.03.2027"'],
  [
    { type: "datetime" },
    '"2027-03-01T14:30:00+01:00"',
    ["2027-03-01T15:00"],
    '"2027-03-01T16:00:00+01:00"',
  ],
  [{ type: "reference", to: "people" }, "7", [], "null"],
];

async function loaded(fields, record, action?, options?) {
  const model = await openModel(editForm(fields, action), () => replyOf(record), options);
  await model.update({ id: 1 });
  return model;
}

async function bodyOf(model) {
  assertEquals([await model.press(), model.form.state.errors], [true, undefined]);
  return model.requests.findLast(({ body }) => body).body;
}

describe("what a form saves", () => {
  for (const [field, before, texts, after] of EDITS) {
    it(`of ${field.type ?? "text"} ${before} is that, and after an edit ${after}`, async () => {
      const model = await loaded([{ id: "v", ...field }], `{"id":1,"v":${before}}`);
      assertEquals(await bodyOf(model), `{"id":1,"v":${before}}`);
      model.type("v", ...texts);
      assertEquals(await bodyOf(model), `{"id":1,"v":${after}}`);
    });
  }

  for (
    const [field, text, message] of [
      [{ type: "number" }, "1,234", /meaning/],
      [{ type: "number", digits: 0 }, "1.5", /whole number/],
      [{ type: "decimal" }, "1.005", /at most 2 decimals/],
      [{ type: "decimal", min: 0 }, "-0,5", /0 or more/],
      [{ type: "datetime" }, "soon", /date and time/],
    ]
  ) {
    it(`is nothing while ${stringifyJson(field)} holds ${text}`, async () => {
      const model = await loaded([{ id: "v", ...field }], { id: 1, v: null });
      model.type("v", text);
      assertEquals(await model.press(), false);
      assertMatch(model.form.state.errors.v, message);
    });
  }

  it("is read in the page's language", async () => {
    const model = await loaded([{ id: "v", type: "number" }], { id: 1, v: 1.5 }, {}, {
      lang: "DE",
    });
    assertEquals(model.shown("v"), "1,5");
    model.type("v", "1,234");
    assertEquals(await bodyOf(model), '{"id":1,"v":1.234}');
  });

  it("keeps a list a list, at its length, and a null a null", async () => {
    const fields = ["phones.0", "phones.1", "phones.3", "home.town"].map((id) => ({ id }));
    const model = await loaded(fields, { id: 1, phones: ["111", "222", "333"], home: null });
    model.type("phones.1", "999");
    await model.press();
    assertEquals(model.lastBody(), { id: 1, phones: ["111", "999", "333"], home: null });
  });

  it("keeps the items of a list that have no checkbox", async () => {
    const model = await loaded([box("net"), box("robot")], { id: 1, v: ["towel", "net"] });
    model.form.edit({ robot: ["robot"] });
    assertEquals(await bodyOf(model), '{"id":1,"v":["towel","net","robot"]}');
  });

  it("is its fields, the whole record or the changes, and never a computed value", async () => {
    const record = { id: 1, name: "Ada", town: "Ulm", notes: "n", total: 5, _title: "Ada" };
    const fields = [{ id: "name" }, { id: "town" }, { id: "total", computed: true }];
    const bodies = [];
    for (const send of ["fields", "record", "changes"]) {
      const model = await loaded(fields, record, { send });
      model.type("name", "Bo");
      bodies.push(await bodyOf(model));
    }
    assertEquals(bodies, [
      '{"id":1,"name":"Bo","town":"Ulm"}',
      '{"id":1,"name":"Bo","town":"Ulm","notes":"n"}',
      '{"id":1,"name":"Bo"}',
    ]);
  });

  it("leaves out the blanks of a new record, if it sends changes", async () => {
    const fields = [{ id: "name" }, { id: "day", type: "date" }, { id: "town", defaultVal: "Ulm" }];
    const definition = editForm(fields, { method: "POST", send: "changes" });
    const model = await openModel(definition, () => replyOf({}));
    model.type("name", "Ada");
    assertEquals(await bodyOf(model), '{"name":"Ada","town":"Ulm"}');
  });

  it("starts with the placeholders of its defaults, or with the page's query", async () => {
    const formFields1 = [
      { id: "name", defaultVal: "${get.who}" },
      { id: "greeting", defaultVal: "Dear ${name}" },
      { id: "letter", defaultVal: "Dear ${reader}" },
      { id: "n", type: "number" },
      { id: "role", hidden: true, defaultVal: "guest" },
      { id: "day", type: "date" },
    ];
    const definition = { presetFromQuery: true, formFields1, actions: [{ id: "save" }] };
    const query = { who: "Ada", n: "3", role: "admin" };
    const model = await openModel(definition, () => replyOf({}), { query });
    await model.press();
    assertEquals(model.lastBody(), {
      name: "Ada",
      greeting: "Dear Ada",
      letter: "Dear ${reader}",
      n: 3,
      role: "guest",
      day: null,
    });
  });

  it("waits for a question that names the fields and the record", async () => {
    const action = { modalQuestion: "Save ${name} of ${town}?" };
    const model = await loaded([{ id: "name" }], { id: 1, name: "Ada", town: "Ulm" }, action);
    await model.press();
    assertEquals(model.questions, ["Save Ada of Ulm?"]);
  });
});

describe("a service's refusal", () => {
  for (
    const body of [
      { email: ["In use"] },
      { detail: [{ loc: ["body", "email"], msg: "In use" }] },
      { error: "Bad Request", errors: [{ field: "email", defaultMessage: "In use" }] },
      { errors: { Email: ["In use"] } },
    ]
  ) {
    it(`marks the field that ${stringifyJson(body)} names`, async () => {
      const model = await openModel(editForm([{ id: "email" }]), () => replyOf(body, 400));
      model.type("email", "a@b");
      await model.press();
      assertEquals([model.form.state.errors, model.shown("email")], [{ email: "In use" }, "a@b"]);
    });
  }
});
