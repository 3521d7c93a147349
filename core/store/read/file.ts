import { kindOf } from "../field.ts";
import { Refusal } from "../refusal.ts";
import type { StoredFile } from "../upload.ts";
import { selectRow } from "./records.ts";
import type { Source } from "./source.ts";
import { run, sql } from "./sql.ts";

export interface OpenFile extends StoredFile {
  bytes(): Promise<Uint8Array>;
}

/** A file is reached through its record alone, and so is guarded as that is. */
export async function readFile(source: Source, key: unknown, fieldId: string): Promise<OpenFile> {
  const missing = () => new Refusal(404, "There is no such file");
  const field = source.fields.find((field) => field.id === fieldId && kindOf(field) === "file");
  const file = field && (await selectRow(source, key, [field])).get(field.id) as StoredFile | null;
  if (!file) throw missing();
  return {
    ...file,
    async bytes() {
      const [stored] = await run(
        source.session,
        sql`SELECT bytes FROM topspin_files WHERE id = ${file.id}`,
      );
      if (!stored) throw missing();
      return stored.bytes as Uint8Array;
    },
  };
}
