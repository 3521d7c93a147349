import { readdirSync } from "node:fs";
import { join } from "node:path";
import { JsonSource } from "../../core/config/source.ts";
import { objectsIn } from "../../scripts/schemas/json_schema.ts";
import { generateSchemas, SCHEMAS_FOLDER } from "../../scripts/schemas/mod.ts";
import { PAGES } from "../docs/manual.ts";
import { PROJECT } from "../support/cli.ts";
import { loadAjv } from "../support/packages.ts";
import { assert, assertEquals, describe, it } from "../support/std.ts";

const SCHEMAS = JSON.parse(JSON.stringify(await generateSchemas()));
const TABLES = ["tables", "forms", "lists", "other-apis"];
const FIELDS = ["collections", "relations", "row-access", "history", "import", "login", "pages"];
const REFERENCE_PAGES = {
  "layout": ["layouts", "login"],
  "site": ["site", "upstreams", "login", "server", "pages", "coming-from-pong"],
  "collection": FIELDS,
  "resource": ["resources", ...FIELDS, ...TABLES],
  "chart": ["charts", ...TABLES],
  "pong-form": ["forms", "tables"],
  "pong-table": TABLES,
  "pong-list": TABLES,
  "pong-io": ["pong-panels"],
  "pong-histogram": ["pong-panels"],
  "pong-mediawiki": ["layouts"],
};
const OTHER_PAGES = ["built-in-modules", "forms", "pages", "import", "coming-from-pong", ...TABLES];

const keysOf = (schema) =>
  [...objectsIn(schema)].flatMap((part) => Object.entries(part.properties));

async function editor() {
  const ajv = new (await loadAjv()).Ajv({ strict: false, allErrors: true });
  for (const [name, schema] of Object.entries(SCHEMAS)) ajv.addSchema(schema, `${name}.json`);
  return (name, value) =>
    ajv.validate(`${name}.json`, value)
      ? []
      : ajv.errors.map(({ instancePath, keyword }) => `${instancePath} ${keyword}`);
}

describe("the JSON Schemas", () => {
  it("are current; `deno task schemas` writes them", () => {
    const written = Object.fromEntries(
      readdirSync(SCHEMAS_FOLDER).map((file) => [
        file.replace(".json", ""),
        JSON.parse(Deno.readTextFileSync(join(SCHEMAS_FOLDER, file))),
      ]),
    );
    const outdated = Object.keys({ ...written, ...SCHEMAS })
      .filter((name) => JSON.stringify(written[name]) !== JSON.stringify(SCHEMAS[name]));
    assertEquals(outdated, []);
  });

  for (const [name, schema] of Object.entries(SCHEMAS)) {
    it(`explain every key of ${name}, as its reference page does`, () => {
      const keys = keysOf(schema);
      assertEquals(keys.filter(([, { description }]) => !description).map(([key]) => key), []);
      const pages = REFERENCE_PAGES[name] ?? OTHER_PAGES;
      const text = pages.map((page) => PAGES[`docs/${page}.md`]).join("\n");
      const words = new Set(text.match(/```[^]*?```|`[^`]+`/g)?.join(" ").match(/[\w-]+/g));
      assertEquals([...new Set(keys.map(([key]) => key))].filter((key) => !words.has(key)), []);
    });
  }

  it("accept the files of the demo and of a new site", async () => {
    const check = await editor();
    const files = ["layouts", "svc", "templates/site"].flatMap((folder) =>
      readdirSync(join(PROJECT, folder), { recursive: true }).map((name) => `${folder}/${name}`)
    );
    const checked = files.flatMap((file) => {
      const name = /layouts\/.+json$/.test(file) ? "layout" : file.match(/([\w-]+)\.json$/)?.[1];
      if (!SCHEMAS[name]) return [];
      const { value } = new JsonSource(file, Deno.readTextFileSync(join(PROJECT, file)));
      return [[file, check(name, value)]];
    });
    assert(checked.length > 5);
    assertEquals(checked.filter(([, faults]) => faults.length), []);
  });

  it("accept loose spellings, and mark mistakes, also in a module's configuration", async () => {
    const check = await editor();
    const page = (moduleConfig) => ({
      layout: { rows: [{ colId: 1, resourceUrl: "a", type: "pong-table", moduleConfig }] },
    });
    assertEquals(check("layout", page({ maxRows: "10", export: "TRUE", cols: { id: "a" } })), []);
    const faults = check("layout", page({ maxRows: "ten", colls: [] }));
    for (const fault of [" required", " additionalProperties", "/maxRows pattern"]) {
      assert(faults.includes(`/layout/rows/0/moduleConfig${fault}`), faults.join("\n"));
    }
  });
});
