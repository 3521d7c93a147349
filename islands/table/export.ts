import { asText, Failure, stringifyJson, valueAt, type Values } from "topspin/island";
import type { Column } from "../../modules/pong-table/config.ts";
import { momentOf } from "./cells/date_format.ts";
import { toCsv } from "./csv.ts";
import type { Table } from "./model.ts";

const MAX_PAGES = 10_000;

/** Saves all matching rows, in the order shown. */
export async function download(table: Table): Promise<void> {
  const columns = withData(table.config.cols);
  const rows = await allRows(table);
  const csv = toCsv([
    columns.map(({ label, id }) => label || id),
    ...rows.map((row) => columns.map((column) => exported(column, valueAt(row, column.id)))),
  ]);
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv;charset=utf-8" }));
  Object.assign(document.createElement("a"), { href, download: `${table.view.id}.csv` }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function withData(columns: Column[]): Column[] {
  return columns.flatMap((column) => {
    const hasNone = /^(button|selector|label|div)$/.test(column.cellType) ||
      column.URL && !column.method;
    return hasNone ? withData(column.divs ?? []) : column;
  });
}

function exported({ cellType, options }: Column, value: unknown): unknown {
  if (cellType === "date" || cellType === "datems") {
    const moment = momentOf(value, cellType);
    return moment?.kind === "epoch" ? moment.date.toJSON() : value;
  }
  return options?.find((option) => `${option.value}` === asText(value))?.option ?? value;
}

async function allRows({ source, config, view, wish, page }: Table): Promise<Values[]> {
  const { sort, order, limit } = wish;
  if (!page.value.isPaged) return (await source.page({ ...wish, offset: 0, limit: Infinity })).rows;
  if (!config.paging) return (await source.fetch(source.url!, { sort, order })).rows;
  // The service's own page size is the only one that it is known to grant.
  const pages: Values[][] = [];
  while (pages.length < MAX_PAGES) {
    const offset = pages.length * limit;
    const { rows, total = Infinity } = await source.fetch(source.url!, { ...wish, offset });
    // Some services answer any page beyond the end with the last one.
    const repeats = total === Infinity && stringifyJson(rows) === stringifyJson(pages.at(-1));
    if (!repeats) pages.push(rows);
    if (repeats || !rows.length || offset + limit >= total) return pages.flat();
  }
  throw new Failure(view.t("Cannot export so many rows. Narrow them with a filter"));
}
