import * as z from "zod";
import { knownKeysOf } from "../../core/config/loose.ts";
import { isValues } from "../../core/data/values.ts";

export type JsonSchema = z.core.JSONSchema.BaseSchema;

/** The JSON Schema of what an author may write, loose spellings included. */
export function jsonSchemaOf(schema: z.ZodType): JsonSchema {
  return z.toJSONSchema(schema, {
    io: "input",
    target: "draft-7",
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }) {
      const { def } = zodSchema._zod;
      if (def.type === "object") jsonSchema.required = requiredKeys(def.shape);
      const first = def.type === "pipe" ? def.in._zod.def : undefined;
      if (first?.type !== "transform") return;
      const { transform } = first as z.core.$ZodTransformDef;
      loosen(jsonSchema, (value) => transform(value, { value, issues: [] }));
    },
  });
}

function requiredKeys(shape: z.core.$ZodShape): string[] | undefined {
  const keys = Object.keys(shape).filter((key) => !z.safeParse(shape[key], undefined).success);
  return keys.length ? keys : undefined;
}

/** zod describes what comes out of a preprocessing step; trying the step shows what may go in. */
function loosen(schema: JsonSchema, prepare: (value: unknown) => unknown): void {
  const types: string[] = [schema.type ?? []].flat();
  const allow = (...more: string[]) =>
    Object.assign(schema, { type: [...new Set([...types, ...more])] });

  if (types.includes("boolean") && prepare("true") === true) {
    allow("string").pattern = "^\\s*([Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee])\\s*$";
  } else if (types.some((type) => /number|integer/.test(type)) && prepare("1") === 1) {
    allow("string").pattern = "^\\s*[+-]?\\d*\\.?\\d+\\s*$";
  } else if (types.includes("string") && prepare(1) === "1") allow("number");
  else if (types.includes("array") && Array.isArray(prepare("one"))) allow("object", "string");
  else if (types.includes("object")) {
    if (isValues(prepare("shorthand"))) allow("string", "number");
    addOtherKeys(schema, prepare);
  }
}

function addOtherKeys(schema: JsonSchema, prepare: (value: unknown) => unknown): void {
  const probe = {};
  prepare(probe);
  const known = knownKeysOf.get(probe);
  if (!known || !schema.properties) return;
  const aliases = Object.entries(known.aliases);
  const required = schema.required?.filter((key) => !aliases.some(([, main]) => main === key));
  schema.required = required?.length ? required : undefined;
  // As patterns, editors accept and explain them without offering them.
  schema.patternProperties = {
    "^(\\$schema|description)$": {},
    ...Object.fromEntries(
      aliases.map(([alias, key]) => [`^${alias}$`, { description: `The same as \`${key}\`.` }]),
    ),
  };
  schema.additionalProperties = false;
}

/** Each schema inside `schema` that declares keys. */
export function* objectsIn(schema: unknown): Generator<JsonSchema> {
  if (typeof schema !== "object" || schema === null) return;
  const { properties, default: _, if: _if, then: _then, ...rest } = schema as JsonSchema;
  if (properties) yield schema as JsonSchema;
  for (const part of [...Object.values(rest), ...Object.values(properties ?? {})]) {
    yield* objectsIn(part);
  }
}
