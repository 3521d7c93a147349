import { join } from "node:path";
import { isNumbered } from "../definition.ts";
import type { Declared } from "../model/model.ts";
import { FileRows, type ReadOptions } from "./file_rows.ts";
import { fileOnDisk } from "./row_file.ts";

/** A seed's rows are numbered before they are stored, so that other seeds can refer to them. */
export async function openSeed(
  root: string,
  { seedFile, definition }: Declared,
  onProgress?: ReadOptions["onProgress"],
): Promise<FileRows> {
  const file = fileOnDisk(seedFile!, join(root, seedFile!));
  const rows = await FileRows.open(definition, file, { ...definition.seed, onProgress });
  if (isNumbered(definition)) rows.lastNumber = BigInt((await rows.countKeys()).highest);
  return rows;
}
