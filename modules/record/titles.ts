import { asText, isEmpty, isValues, own, valueAt, type Values } from "topspin/island";
import type { ServerView } from "topspin/module";
import { titlesOf } from "../../islands/picker/source.ts";
import type { Field } from "./field_schema.ts";

/** What a record's references are called, by field. A collection says so itself. */
export async function referenceTitles(
  view: ServerView,
  fields: Field[],
  record: Values,
): Promise<Values> {
  const given = isValues(record._titles) ? record._titles : {};
  const pairs = fields.map(async ({ id, to }) => {
    const value = valueAt(record, id);
    if (!to || isEmpty(value) || Object.hasOwn(given, id)) return [id, own(given, id)];
    const keys = [value].flat().map(asText);
    // The record is worth showing even if one of its references can only be shown as a key.
    const found = await titlesOf(view, to, keys).catch(() => []);
    const titles = keys.map((key) => found.find((choice) => choice.key === key)?.title);
    return [id, Array.isArray(value) ? titles : titles[0]];
  });
  return Object.fromEntries(await Promise.all(pairs));
}
