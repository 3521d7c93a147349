// Writes schemas/*.json, by which editors complete and explain keys: `deno task schemas`.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { resourceSchema } from "../../core/described/resource.ts";
import { layoutSchema } from "../../core/layout/schema.ts";
import { Registry } from "../../core/modules/registry.ts";
import { settingsSchema } from "../../core/site/settings.ts";
import { collectionSchema } from "../../core/store/definition.ts";
import { builtInModules, PLAIN_TYPE } from "../../modules/built_in.ts";
import { type JsonSchema, jsonSchemaOf, objectsIn } from "./json_schema.ts";

export const SCHEMAS_FOLDER: string = join(import.meta.dirname!, "..", "..", "schemas");
/** Tells editors built on VS Code's JSON service that these are no mistakes. */
const LENIENT = { allowComments: true, allowTrailingCommas: true };

/** By file name without its ending: a module's type, or `layout`, `collection` and `site`. */
export async function generateSchemas(): Promise<Record<string, JsonSchema>> {
  const registry = await Registry.load(builtInModules(), PLAIN_TYPE);
  const definitions = Object.fromEntries(registry.types.flatMap((type) => {
    const { module: { schema }, broken } = registry.get(type)!;
    if (broken) throw broken;
    return schema ? [[type, jsonSchemaOf(schema)]] : [];
  }));
  const schemas = {
    layout: withModules(jsonSchemaOf(layoutSchema), registry.types, Object.keys(definitions)),
    collection: jsonSchemaOf(collectionSchema),
    resource: jsonSchemaOf(resourceSchema),
    site: jsonSchemaOf(settingsSchema),
    ...definitions,
  };
  return Object.fromEntries(
    Object.entries(schemas).map(([name, schema]) => [name, { ...schema, ...LENIENT }]),
  );
}

/** Offers the built-in types, and checks each `moduleConfig` by the `type` beside it. */
function withModules(layout: JsonSchema, types: string[], configurable: string[]): JsonSchema {
  for (const slot of [...objectsIn(layout)].filter(({ properties }) => properties!.moduleConfig)) {
    Object.assign(slot.properties!.type, { examples: types });
    slot.allOf = [{ $ref: "#/definitions/module" }];
  }
  const module = {
    allOf: configurable.map((type) => ({
      if: { properties: { type: { const: type } }, required: ["type"] },
      then: { properties: { moduleConfig: { $ref: `${type}.json` } } },
    })),
  };
  return { ...layout, definitions: { ...layout.definitions as object, module } };
}

if (import.meta.main) {
  const schemas = await generateSchemas();
  rmSync(SCHEMAS_FOLDER, { recursive: true, force: true });
  Deno.mkdirSync(SCHEMAS_FOLDER);
  for (const [name, schema] of Object.entries(schemas)) {
    Deno.writeTextFileSync(join(SCHEMAS_FOLDER, `${name}.json`), JSON.stringify(schema, null, 2));
  }
}
