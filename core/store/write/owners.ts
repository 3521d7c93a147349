import type { Model, Path } from "../model/model.ts";
import { selectRows } from "../read/records.ts";
import { ownerOf, ownerRuleIndex } from "../read/revision.ts";
import type { Source } from "../read/source.ts";
import type { Transaction } from "./transaction.ts";

/** Notes that these rows, as they are just now, are written to. */
export async function noteOwners(
  transaction: Transaction,
  model: Model,
  keys: unknown[],
): Promise<void> {
  const rule = model.rowRules[ownerRuleIndex(model)];
  const owners = rule ? await valuesAlong(transaction.whole(model), keys, rule.path) : [];
  for (const owner of owners) transaction.noteOwner(model, ownerOf(owner));
}

async function valuesAlong(
  source: Source,
  keys: unknown[],
  [field, ...rest]: Path,
): Promise<unknown[]> {
  const rows = await selectRows(source, [field], source.hasKey(keys));
  const values = [...new Set(rows.flatMap((row) => row.get(field.id) ?? []))];
  return rest.length ? valuesAlong(source.target(field), values, rest) : values;
}
