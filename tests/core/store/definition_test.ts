import * as z from "zod";
import { formatProblem } from "../../../core/config/problem.ts";
import { checkCollections } from "../../../core/store/check.ts";
import { collectionSchema } from "../../../core/store/definition.ts";
import { tempFolder } from "../../support/folder.ts";
import { assertEquals, assertStringIncludes, describe, it } from "../../support/std.ts";

function problemsOf(definition, files = {}) {
  using folder = tempFolder({ "svc/a/collection.json": definition, ...files });
  const { problems } = checkCollections(folder.path);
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
    it(`explains ${JSON.stringify(definition)}`, () =>
      assertStringIncludes(problemsOf(definition), message));
  }

  it("has its seed checked without a database", () => {
    const definition = { fields: [{ id: "n", type: "integer", unique: true }], seed: "s.csv" };
    assertEquals(problemsOf(definition, { "svc/a/s.csv": "n\n1\n" }), "");
    assertStringIncludes(
      problemsOf(definition, { "svc/a/s.csv": "n\n1\nx" }),
      'row 3, column "n": Found "x"',
    );
    assertStringIncludes(
      problemsOf(definition, { "svc/a/s.csv": "n\n1\n1" }),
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
