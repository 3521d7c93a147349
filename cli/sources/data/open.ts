import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { SetupError } from "../../../core/config/problem.ts";
import { inFile } from "../../../core/store/import/error.ts";
import { FileText } from "../../../core/store/import/file_text.ts";
import { isJson } from "../../../core/store/import/json_list.ts";
import { fileOnDisk } from "../../../core/store/import/row_file.ts";
import type { Remarks, SourceRequest } from "../source.ts";
import { csvTable } from "./csv_table.ts";
import { jsonTables } from "./json_tables.ts";
import { openSqliteFile } from "./sqlite_file.ts";
import { sqliteTables } from "./sqlite_tables.ts";
import type { SourceTable } from "./table.ts";

const DATA_FILE = /\.([ct]sv|json[cl]?|ndjson|sqlite3?|db3?)$/i;
const NO_TABLE = /\.(sql|md|html?|xml|pdf|[jt]s|py)$/i;
const WANTED = "wanted CSV, JSON or SQLite";

/** The tables of a file, or of the files in a folder. */
export function openTables(request: SourceRequest, remarks: Remarks): SourceTable[] {
  const { location } = request;
  if (!statSync(location).isDirectory()) return tablesIn(location, request, remarks);
  const names = readdirSync(location).sort().filter((name) => !/^[.~]|-(wal|shm)$/.test(name));
  const files = names.filter((name) => {
    const file = statSync(join(location, name), { throwIfNoEntry: false });
    return DATA_FILE.test(name) && file?.isFile() && file.size;
  });
  const others = names.filter((name) => !files.includes(name));
  if (others.length) {
    remarks.leftOut.push(`Empty, or no CSV, JSON or SQLite file: ${others.join(", ")}`);
  }
  return files.flatMap((name) => tablesIn(join(location, name), request, remarks));
}

function tablesIn(path: string, request: SourceRequest, remarks: Remarks): SourceTable[] {
  const name = basename(path);
  request.progress(`Reading ${name}`);
  const file = fileOnDisk(name, path);
  const [header] = file.chunks();
  if (!header) throw new SetupError(`Cannot read ${name}: found an empty file, ${WANTED}`);
  try {
    if (new TextDecoder().decode(header.subarray(0, 15)) === "SQLite format 3") {
      const { select, close } = openSqliteFile(path, header);
      request.atEnd(close);
      return sqliteTables(select, remarks);
    }
    if (/\.(sqlite3?|db3?)$/i.test(name) || NO_TABLE.test(name)) {
      const hint = /\.sql$/i.test(name)
        ? `. Make a database of it: sqlite3 data.sqlite < ${name}`
        : "";
      throw new SetupError(`Cannot read ${name}: found another kind of file, ${WANTED}${hint}`);
    }
    const text = new FileText(file, request.options.encoding);
    if (text.note) remarks.guessed.push(`${name}: ${text.note}`);
    return isJson(text) ? jsonTables(text, remarks) : [csvTable(text, request.options, remarks)];
  } catch (error) {
    throw inFile(name, error);
  }
}
