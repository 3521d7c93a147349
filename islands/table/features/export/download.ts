import { asText, isValues, valueAt } from "topspin/island";
import { momentOf } from "topspin/types";
import type { Column } from "../../config.ts";
import { toCsv } from "../../csv.ts";
import type { Table } from "../../state/table.ts";
import { epochOf } from "../values/formats.ts";

/** Saves all matching rows, in the order shown. */
export async function download({ config, source, query, view }: Table): Promise<void> {
  const columns = withData(config.cols);
  const rows = await source.allRows(query, true);
  const csv = toCsv([
    columns.map(({ label, id }) => label || id),
    ...rows.map((row) => columns.map((column) => exported(column, valueAt(row, column.id)))),
  ]);
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: `${view.id}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function withData(columns: Column[]): Column[] {
  return columns.flatMap((column) => {
    const hasNone = /^(button|selector|label|div)$/.test(column.cellType) ||
      column.id === "_title" || column.URL && !column.method;
    return hasNone ? withData(column.divs ?? []) : column;
  });
}

function exported(column: Column, value: unknown): unknown {
  const { cellType, options } = column;
  if (cellType.startsWith("date")) {
    const moment = momentOf(value, { epoch: epochOf(column) });
    return moment?.kind === "epoch" ? moment.date.toJSON() : value;
  }
  if (/^(file|image)$/.test(cellType) && isValues(value)) return value.name;
  return options?.find((option) => `${option.value}` === asText(value))?.option ?? value;
}
