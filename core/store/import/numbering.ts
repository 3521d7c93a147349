import type { Collection } from "../collection.ts";
import { isNumbered } from "../definition.ts";
import { readEntries } from "../tables/catalog.ts";
import type { FileRows } from "./file_rows.ts";

/**
 * The store numbers rows as they come. That will not do if a later row may bring the same number, or
 * if rows may refer to each other.
 */
export async function reserveNumbers(
  collection: Collection,
  rows: FileRows,
  isPreview = false,
): Promise<void> {
  const { model, definition, storage } = collection;
  const refersToItself = [...model.targets.values()].includes(model);
  const fields = [...rows.source.columns.values()];
  const mayHaveKeys = !fields.length || fields.includes(definition.key);
  if (!isNumbered(definition) || (!mayHaveKeys && !refersToItself)) return;
  const { missing, highest } = await rows.countKeys();
  if (!missing || (!highest && !refersToItself)) return;
  const beyondFile = (lastKey: bigint) => lastKey > highest ? lastKey : BigInt(highest);
  rows.lastNumber = isPreview
    ? beyondFile((await readEntries(storage.database.query)).get(model.name)!.lastKey)
    : await collection.write(({ transaction }) => {
      const entry = transaction.entry(model);
      const last = beyondFile(entry.lastKey);
      entry.lastKey = last + BigInt(missing);
      return Promise.resolve(last);
    });
}
