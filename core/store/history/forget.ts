import { parseExactJson, stringifyJson } from "../../data/json.ts";
import type { Values } from "../../data/values.ts";
import type { Query } from "../database.ts";

const BATCH_SIZE = 1000;

/** Erases the earlier values of a field that is dropped, by its stored name. */
export async function forgetField(query: Query, collection: string, name: string): Promise<void> {
  const without = (json: unknown) => {
    if (json === null) return null;
    const { [name]: _, ...rest } = parseExactJson(json as string) as Values;
    return stringifyJson(rest);
  };
  for (let after = 0n;;) {
    const entries = await query(
      `SELECT revision, old_values, new_values FROM topspin_history WHERE collection = ? AND revision > ? ORDER BY revision LIMIT ${BATCH_SIZE}`,
      [collection, after],
    );
    if (!entries.length) return;
    for (const { revision, old_values, new_values } of entries) {
      after = revision as bigint;
      if (!`${old_values}${new_values}`.includes(stringifyJson(name))) continue;
      await query(
        "UPDATE topspin_history SET old_values = ?, new_values = ?, names = replace(names, ?, ',') WHERE collection = ? AND revision = ?",
        [without(old_values), without(new_values), `,${name},`, collection, after],
      );
    }
  }
}
