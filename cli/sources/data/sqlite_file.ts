import { copyFileSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";

export type Select = (sql: string, ...parameters: string[]) => Iterable<Record<string, unknown>>;

/** Opens a database so that all reads see one moment, and nothing beside it changes. */
export function openSqliteFile(
  path: string,
  header: Uint8Array,
): { select: Select; close(): void } {
  // Even a reader would leave the files of write-ahead logging beside one that is not in use.
  const usesLog = header[18] === 2;
  const scratch = usesLog && !existsSync(`${path}-shm`) ? Deno.makeTempDirSync() : undefined;
  const opened = scratch ? join(scratch, "source") : path;
  for (const ending of scratch ? ["", "-wal"] : []) {
    if (existsSync(path + ending)) copyFileSync(path + ending, opened + ending);
  }
  const database = new DatabaseSync(opened, { readOnly: !scratch });
  database.exec("BEGIN");
  return {
    *select(sql, ...parameters) {
      const statement = database.prepare(sql);
      statement.setReadBigInts(true);
      yield* statement.iterate(...parameters);
    },
    close() {
      database.close();
      if (scratch) rmSync(scratch, { recursive: true });
    },
  };
}
