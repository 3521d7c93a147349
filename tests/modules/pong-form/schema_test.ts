import { check } from "../../../core/config/check.ts";
import { JsonSource } from "../../../core/config/source.ts";
import { formSchema } from "../../../modules/pong-form/mod.ts";
import { jsonTemplate } from "../../../modules/pong-form/template.ts";
import { jsonSchemaOf, objectsIn } from "../../../scripts/schemas/json_schema.ts";
import { assert, assertEquals, assertStringIncludes, describe, it } from "../../support/std.ts";

const one = (field, action?) => ({
  formFields1: [{ id: "pin", type: "password" }, field],
  actions: action,
});

const MISTAKES = [
  [{ formFields1: [], fieldGroups: [] }, "formFields1", "the two layouts cannot be mixed"],
  [one({ label: "Name" }), "formFields1.1", 'without an "id"'],
  [one({ id: "a", regExp: "(" }), "formFields1.1.regExp", "regular expression"],
  [one({ id: "a", showIf: { b: 1 } }), "formFields1.1.showIf.b", '"pin", "a"'],
  [one({ id: "a", showIf: { a: 1 } }), "formFields1.1.showIf", "waits for itself"],
  [one({ id: "a b", request: "header" }), "formFields1.1.id", "a header's name"],
  [one({ id: "a", type: "secret", session: true }), "formFields1.1.session", "password"],
  [
    one({ id: "a", request: "substitute", defaultVal: "alert(1)" }),
    "formFields1.1.defaultVal",
    "never run",
  ],
  [
    one({ id: "a", request: "substitute", defaultVal: "${b}" }),
    "formFields1.1.defaultVal",
    'Found "b"',
  ],
  [one({ id: "a" }, { actionURL: "x/${pin}" }), "actions.0.actionURL", "cannot go into a URL"],
  [one({ id: "a" }, { link: "L", linkURL: "x", getParams: "pin" }), "actions.0.getParams", "URL"],
  [one({ id: "a" }, { link: "L" }), "actions.0", '"linkURL"'],
  [one({ id: "a" }, { onChange: "b" }), "actions.0.onChange", 'Found "b"'],
];

describe("a form's definition", () => {
  for (const [definition, path, words] of MISTAKES) {
    it(`is refused at ${path} with "${words}"`, () => {
      const { issues } = formSchema.safeParse(definition).error;
      assertEquals(issues.map((issue) => issue.path.join(".")), [path]);
      assertStringIncludes(issues[0].message, words);
    });
  }

  it("may repeat an id, and have a type or a switch that means nothing", () => {
    const { groups } = formSchema.parse(one({ id: "pin", type: "dial", activate: ["nobody"] }));
    const fields = groups[0].columns[0].fields.map((
      { key, control, type },
    ) => [key, control, type]);
    assertEquals(fields, [["pin", undefined, "password"], ["pin_2", "pin~pin_2", "text"]]);
  });

  it("is warned of a misspelt type", () => {
    const definition = {
      formFields1: [{ id: "a", type: "pasword" }, { id: "b", type: "CheckboxList" }],
    };
    const { problems } = check(new JsonSource("form.json", JSON.stringify(definition)), formSchema);
    assertEquals(problems.map(({ severity, message }) => [severity, message]), [[
      "warning",
      'Found the unknown type "pasword". Did you mean "password"?',
    ]]);
  });

  it("makes a request only for the actions that ask for one", () => {
    const update = ["x"];
    const methods = formSchema.parse({
      actions: [
        { actionName: "Save", update, reset: true },
        { actionName: "Clear", reset: true },
        { name: "Filter", updateButton: update },
        { actionName: "Filter", method: "UPDATE", update },
        { onChange: "*", update },
        { onChange: "*", target: "x" },
        { afterUpdate: "*", setResponse: update },
      ],
    }).actions.map(({ method }) => method ?? "-");
    assertEquals(methods, ["POST", "-", "-", "-", "-", "POST", "-"]);
  });

  it("reads a template as JSON, in the spellings that PoNG's scripts had", () => {
    assertEquals(
      jsonTemplate(`{ name: 'it\\'s "' + \${a}, n: \${b} }`),
      `{ "name": "it's \\"\${a}", "n": \${b} }`,
    );
    assertEquals(jsonTemplate({ n: "${a}" }), '{"n":"${a}"}');
    assertEquals(["Hello ${a}", "1+1", "{${a}: 1}"].map(jsonTemplate), [
      undefined,
      undefined,
      undefined,
    ]);
  });

  it("has each of its keys in the manual", () => {
    const manual = Deno.readTextFileSync(new URL("../../../docs/forms.md", import.meta.url));
    // The keys of `paging` are the table's, and on its page.
    const keys = [...objectsIn(jsonSchemaOf(formSchema))].flatMap(({ properties }) =>
      "sortFormat" in properties ? [] : Object.keys(properties)
    );
    assert(keys.includes("loadOnChange"));
    const missing = keys.filter((key) => !manual.includes(`\`${key}\``) && !/Url$|^\$/.test(key));
    assertEquals([...new Set(missing)], []);
  });
});
