import * as z from "zod";
import { formatProblem } from "../../../core/config/problem.ts";
import { checkCollections } from "../../../core/store/check.ts";
import { collectionSchema } from "../../../core/store/definition.ts";
import { tempFolder } from "../../support/folder.ts";
import { assertEquals, assertStringIncludes, describe, it } from "../../support/std.ts";

async function problemsOf(definition, files = {}) {
  using folder = tempFolder({ "svc/a/collection.json": definition, ...files });
  const { problems } = await checkCollections(folder.path);
  assertEquals([...Deno.readDirSync(folder.path)].map(({ name }) => name), ["svc"]);
  return problems.map(formatProblem).join("\n");
}

describe("collection.json", () => {
  it("needs no more than names", () => {
    const { key, fields, filters } = collectionSchema.parse({
      fields: ["firstName", { id: "size", options: ["S", 2], required: "true" }],
      filters: ["firstName", "size"],
    });
    assertEquals([key.id, key.type], ["id", "integer"]);
    assertEquals(fields.map(({ label, type }) => `${label}: ${type}`), [
      "ID: integer",
      "First name: text",
      "Size: select",
    ]);
    assertEquals(filters.map(({ match }) => match), ["contains", "equals"]);
  });

  const mistakes = [
    [{}, "fields: Found nothing, wanted a list"],
    [{ fields: ["a", "a"] }, 'fields[1].id: Found "a", but "a" is a field already'],
    [{ fields: ["a", "a.b"] }, 'Found "a.b", but "a" is a field already'],
    [{ fields: ["a.b", "a"] }, 'Found "a.b", but "a" is a field already'],
    [{ fields: ["id.b"] }, 'Found "id.b", but "id" is a field already'],
    [{ fields: [{ id: "a", requierd: true }] }, 'Did you mean "required"?'],
    [{ fields: [{ id: "a", type: "select" }] }, "Found no options"],
    [{ fields: [{ id: "a", regExp: "(" }] }, "wanted a regular expression"],
    [{ fields: [{ id: "a", min: 2, max: 1 }] }, 'wanted at most "max"'],
    [{ fields: [{ id: "a", type: "date", min: 1 }] }, 'has no effect on the type "date"'],
    [{ fields: [{ id: "a", type: "integer", defaultVal: "x" }] }, "Enter a whole number"],
    [{ fields: ["ID"] }, 'Did you mean "ID"?'],
    [{ key: "emial", fields: ["email"] }, 'Did you mean "email"?'],
    [{ key: "a", fields: [{ id: "a", type: "checkbox" }] }, "wanted text, an integer or a date"],
    [{ fields: ["name"], filters: ["nmae"] }, 'Did you mean "name"?'],
    [{ fields: ["a"], seed: "../../site.json" }, "wanted the name of a file beside"],
    [{ fields: ["a"], seed: "gone.csv" }, "Found no file svc/a/gone.csv"],
    [{ fields: ["a"], dataURL: "pong-form" }, "wanted one plain name"],
  ];
  for (const [definition, message] of mistakes) {
    it(`explains ${JSON.stringify(definition)}`, async () =>
      assertStringIncludes(await problemsOf(definition), message));
  }

  const LINES = {
    "svc/lines/collection.json": {
      fields: [{ id: "a", to: "a" }, "name", { id: "n", type: "integer" }],
    },
  };
  const computed = (formula, type?) => ({
    fields: [{ id: "x", formula, type }, { id: "price", type: "decimal" }, "name"],
  });
  const guarded = (where) => ({
    fields: ["owner", { id: "n", type: "integer" }],
    access: { read: "user", write: "user", rows: { where } },
  });
  const amongOthers = [
    [
      computed("2 * prise"),
      'fields[0].formula: Found "prise", wanted a field of "a" (at character 5 of "2 * prise"). Did you mean "price"?',
    ],
    [computed("(price + 1"), 'Found the end, wanted ")" (at character 11'],
    [computed("price price"), "wanted one of + - * / (at character 7"],
    [computed("price; DROP"), 'Found ";"'],
    [computed("name * 2"), 'Found "name", which is of the type "text", wanted a number'],
    [computed("x + 1"), 'Found a circle: "x" needs its own value'],
    [computed("sun(lines.n)"), 'Did you mean "sum"?'],
    [
      computed("sum(line.n)"),
      'wanted a collection that refers to "a" (at character 5 of "sum(line.n)"). Did you mean "lines"?',
    ],
    [computed("sum(lines.a.x)"), "Found a circle"],
    [computed("sum(1)"), 'Found no records for "sum"'],
    [computed("price", "date"), 'gives a number, but the type is "date"'],
    [
      { fields: [{ id: "b", to: "line" }] },
      'fields[0].to: Found "line", wanted a folder with a collection.json. Did you mean "lines"?',
    ],
    [
      { fields: [{ id: "b", to: "lines", required: true, onDelete: "clear" }] },
      "would empty a required field",
    ],
    [{ key: "b", fields: [{ id: "b", to: "a" }] }, "keys that only refer to each other"],
    [
      { title: "${nmae}", fields: ["name"] },
      'title: Found "nmae", wanted a field. Did you mean "name"?',
    ],
    [{ unique: [["name", "nmae"]], fields: ["name"] }, "unique[0][1]"],
    [
      { fields: [{ id: "b", type: "integer", auto: "created" }] },
      "needs one value of the type datetime or date",
    ],
    [
      guarded({ ownr: "${user.id}" }),
      'access.rows.where.ownr: Found "ownr", wanted a field of "a". Did you mean "owner"?',
    ],
    [guarded({ owner: "${user.mail}" }), "wanted a value or one of ${user.id}"],
    [guarded({ n: "x" }), 'Found "x", which "n" cannot hold'],
    [
      {
        fields: ["owner"],
        access: { read: "user", write: "user", row: { where: { owner: "a" } } },
      },
      'error: access.row: Found "row", which would guard nothing',
    ],
    [
      { fields: ["owner"], rows: { where: { owner: "a" } } },
      'error: rows: Found "rows", which would guard nothing',
    ],
    [
      { fields: ["owner"], access: { read: "user", write: "user", rows: { wehre: {} } } },
      'error: access: Found a mistake in "rows.where"',
    ],
  ];
  for (const [definition, message] of amongOthers) {
    it(`explains ${JSON.stringify(definition)}`, async () =>
      assertStringIncludes(await problemsOf(definition, LINES), message));
  }

  it("guesses what a record is called", () => {
    const cases = [
      [["city", "companyName"], "${companyName}"],
      [["last_name", "first_name", "title"], "${first_name} ${last_name}"],
      [[{ id: "customer", to: "customers" }, "shipName"], "#${id}"],
      [[{ id: "name", access: ["boss"] }, "city"], "${city}"],
    ];
    for (const [fields, title] of cases) {
      assertEquals(collectionSchema.parse({ fields }).title, title);
    }
  });

  it("has its seed checked without a database", async () => {
    const definition = { fields: [{ id: "n", type: "integer", unique: true }], seed: "s.csv" };
    assertEquals(await problemsOf(definition, { "svc/a/s.csv": "n\n1\n" }), "");
    assertStringIncludes(
      await problemsOf(definition, { "svc/a/s.csv": "n\n1\nx" }),
      'row 3, column "n": Found "x"',
    );
    assertStringIncludes(
      await problemsOf(definition, { "svc/a/s.csv": "n\n1\n1" }),
      "which row 2 has already",
    );
  });

  it("can be described as a JSON Schema", () => {
    const { properties } = z.toJSONSchema(collectionSchema, {
      io: "input",
      unrepresentable: "any",
    });
    assertStringIncludes(properties.key.description, "identifies a row");
  });
});
