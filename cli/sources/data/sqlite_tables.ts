import { exactNumber } from "../../../core/data/long_decimal.ts";
import type { Remarks } from "../source.ts";
import type { Select } from "./sqlite_file.ts";
import type { Declarations, SourceColumn, SourceTable } from "./table.ts";

const ON_DELETE: Record<string, "cascade" | "clear"> = {
  "CASCADE": "cascade",
  "SET NULL": "clear",
};
const NOT_TAKEN = { view: "Views", trigger: "Triggers", virtual: "Virtual tables" };
const TEXT = String.raw`'(?:[^']|'')*'`;
const CHOICES = new RegExp(
  String.raw`\bCHECK\s*\(\s*["\`[]?([^"\`\]()]+?)["\`\]]?\s+IN\s*\(((?:\s*${TEXT}\s*,?)+)\)\s*\)`,
  "gi",
);

export function sqliteTables(select: Select, remarks: Remarks): SourceTable[] {
  const objects = [...select(
    "SELECT s.name, coalesce(t.type, s.type) AS type, s.sql FROM sqlite_schema s " +
      "LEFT JOIN pragma_table_list t ON t.name = s.name AND s.type = 'table' " +
      "WHERE s.name NOT LIKE 'sqlite!_%' ESCAPE '!' ORDER BY s.rowid",
  )] as { name: string; type: string; sql: string }[];
  for (const [type, title] of Object.entries(NOT_TAKEN)) {
    const names = objects.filter((object) => object.type === type).map(({ name }) => `"${name}"`);
    if (names.length) remarks.leftOut.push(`${title}: ${names.join(", ")}`);
  }
  return objects.filter(({ type }) => type === "table")
    .map(({ name, sql }) =>
      tableOf(select, name, sql, (what) => remarks.leftOut.push(`${name}: ${what}`))
    );
}

type LeaveOut = (what: string) => void;

function tableOf(select: Select, name: string, sql: string, leaveOut: LeaveOut): SourceTable {
  const infos = [...select("SELECT * FROM pragma_table_xinfo(?)", name)];
  const columns = infos.map((info) => columnOf(info, leaveOut));
  const placeOf = (column: unknown) =>
    columns.findIndex(({ name }) => name.toLowerCase() === String(column).toLowerCase());
  const unread = sql.replace(CHOICES, (check, column: string, list: string) => {
    const choices = list.match(new RegExp(TEXT, "g"))!.map(unquoted).filter(Boolean);
    if (placeOf(column) < 0 || !choices.length || choices.some((one) => one !== one.trim())) {
      return check;
    }
    columns[placeOf(column)].choices = choices;
    return "";
  });
  const checks = unread.match(/\bCHECK\s*\(/gi)?.length;
  if (checks) leaveOut(`${checks} CHECK constraint(s); see the fields' "min", "max" and "regExp"`);
  const key = infos.filter(({ pk }) => pk).sort((a, b) => Number(a.pk) - Number(b.pk))
    .map((info) => placeOf(info.name));
  const list = columns.map(({ name }, index) => `${quoted(name)} AS c${index}`).join(", ");
  return {
    name,
    columns,
    declared: {
      key,
      unique: uniqueSets(select, name, leaveOut).map((names) => names.map(placeOf)),
      references: references(select, name, placeOf),
    },
    *rows() {
      // Without an index, every reading has the same order.
      for (const row of select(`SELECT ${list} FROM ${quoted(name)} NOT INDEXED`)) {
        yield Object.values(row).map((value) =>
          value instanceof Uint8Array && !value.length ? null : value
        );
      }
    },
  };
}

function columnOf(info: Record<string, unknown>, leaveOut: LeaveOut): SourceColumn {
  const name = String(info.name);
  const column = { name, sqlType: String(info.type), isRequired: Boolean(info.notnull) };
  if (info.hidden) leaveOut(`how "${name}" is computed; its values are kept`);
  const written = String(info.dflt_value ?? "NULL");
  if (/^null$/i.test(written)) return column;
  if (/^(current_timestamp|datetime\('now'\))$/i.test(written)) {
    return { ...column, isCreationTime: true };
  }
  if (new RegExp(`^${TEXT}$`).test(written)) return { ...column, defaultValue: unquoted(written) };
  if (/^-?\d+(\.\d+)?$/.test(written)) return { ...column, defaultValue: exactNumber(written) };
  if (/^(true|false)$/i.test(written)) {
    return { ...column, defaultValue: Number(/t/i.test(written)) };
  }
  leaveOut(`the default of "${name}", ${written}`);
  return column;
}

function uniqueSets(select: Select, table: string, leaveOut: LeaveOut): unknown[][] {
  const sql = `SELECT * FROM pragma_index_list(?) WHERE "unique" AND origin <> 'pk'`;
  return [...select(sql, table)].flatMap(({ name, partial }) => {
    const names = [...select("SELECT name FROM pragma_index_info(?)", String(name))]
      .map((column) => column.name);
    if (!partial && !names.includes(null)) return [names];
    leaveOut(`the unique index "${name}", which has a condition or an expression`);
    return [];
  });
}

function references(
  select: Select,
  table: string,
  placeOf: (column: unknown) => number,
): Declarations["references"] {
  const parts = select("SELECT * FROM pragma_foreign_key_list(?) ORDER BY id DESC, seq", table);
  return [...Map.groupBy(parts, ({ id }) => id).values()].map((parts) => ({
    columns: parts.map(({ from }) => placeOf(from)),
    table: String(parts[0].table),
    targets: parts.flatMap(({ to }) => to === null ? [] : String(to)),
    onDelete: ON_DELETE[String(parts[0].on_delete)],
  }));
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

function unquoted(text: string): string {
  return text.slice(1, -1).replaceAll("''", "'");
}
