// The row of totals: a collection works them out, and for any other service the table does.

import type { VNode } from "preact";
import {
  asText,
  Failure,
  readList,
  valueAt,
  type Values,
  type View,
  withQuery,
} from "topspin/island";
import { decimal, fromUnits, number, toUnits } from "topspin/types";
import type { Feature, TableProps } from "../components/feature.ts";
import { shownColumns } from "../components/slots.tsx";
import type { Column } from "../config.ts";
import type { Page } from "../data.ts";
import { collectionOf } from "../state/address.ts";
import type { Listing } from "../state/source_feature.ts";
import { formatOf } from "./values/formats.ts";

/** Sums are exact to this many decimals. */
const SCALE = 15;

/** The latest summary of each view. Another page or order of the same rows has the same. */
const summaries = new WeakMap<View, { of: string; values: Values }>();

export default { complete: totalsOf, slots: { Foot } } satisfies Feature;

async function totalsOf(listing: Listing, page: Page): Promise<Partial<Page>> {
  const columns = listing.config.cols.filter(({ total }) => total);
  if (!page.rows.length) return {};
  try {
    // A record's few lines need no second request.
    const isAllHere = page.isPaged && page.rows.length === page.total && columns.every(isPlainSum);
    const summary = !isAllHere && page.live && page.isPaged &&
      await summaryOf(listing, page.live, columns);
    const rows = isAllHere || summary ? page.rows : await listing.allRows();
    const totalOf = (column: Column) =>
      summary
        ? valueAt(summary, `${column.id}_${column.total}`) ?? valueAt(summary, column.id)
        : calculate(column, rows);
    return { totals: Object.fromEntries(columns.map((column) => [column.key, totalOf(column)])) };
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    return { totals: undefined, totalsProblem: error.message };
  }
}

function isPlainSum({ total, cellType }: Column): boolean {
  return total === "sum" && (cellType === "number" || cellType === "decimal");
}

async function summaryOf(listing: Listing, live: string, columns: Column[]): Promise<Values> {
  const { view, url = "", collectionQuery } = listing;
  const measures = new URLSearchParams(columns.map(({ total, id }) => [total!, id]));
  const query = [url.split("?")[1], view.dialect.encode(collectionQuery), `${measures}`];
  const address = withQuery(`${collectionOf(live)}/_summary`, query.filter(Boolean).join("&"));
  const last = summaries.get(view);
  if (last?.of === live + address) return last.values;
  const [values = {}] = readList(await view.fetch(address)).rows;
  summaries.set(view, { of: live + address, values });
  return values;
}

/** Blanks and what is no number do not count. */
function calculate({ id, total }: Column, rows: Values[]): unknown {
  const units = rows.flatMap((row) => unitsOf(asText(valueAt(row, id)).trim()) ?? []);
  if (!units.length) return total === "sum" ? 0 : null;
  const result = units.reduce((a, b) =>
    total === "min" ? (a < b ? a : b) : total === "max" ? (a > b ? a : b) : a + b
  );
  return fromUnits(total === "avg" ? result / BigInt(units.length) : result, SCALE);
}

function unitsOf(text: string): bigint | undefined {
  return toUnits(text, SCALE) ??
    (/^-?\d/.test(text) ? toUnits((+text).toFixed(SCALE), SCALE) : undefined);
}

function Foot(props: TableProps): VNode | undefined {
  const { table } = props;
  const { view } = table;
  const { rows, totals, totalsProblem } = table.page.value;
  const columns = shownColumns(props);
  if (!rows.length || !columns.some(({ total }) => total)) return;
  const names = {
    sum: view.t("Total"),
    avg: view.t("Average"),
    min: view.t("Minimum"),
    max: view.t("Maximum"),
  };
  const captioned = columns.find(({ total, cellType }) =>
    !total && !/^(selector|button|im)/.test(cellType)
  );
  const show = (column: Column): string => {
    const format = formatOf(table, column);
    if (column.total === "avg" && !format.currency) format.digits ??= 2;
    return (column.cellType === "decimal" ? decimal : number).show(totals![column.key], format);
  };
  return (
    <tfoot>
      <tr>
        {columns.map((column) =>
          column === captioned
            ? (
              <th key={column.key} scope="row">
                {totals
                  ? names.sum
                  : totalsProblem && view.t("No totals: {reason}", { reason: totalsProblem })}
              </th>
            )
            : (
              <td
                key={column.key}
                class={`is-${column.total ? "number" : column.cellType}`}
                data-label={column.total && (column.label ?? column.id)}
              >
                {column.total && totals && (
                  <span>
                    {column.total !== "sum" && <small>{names[column.total]}</small>}
                    {show(column)}
                  </span>
                )}
              </td>
            )
        )}
      </tr>
    </tfoot>
  );
}
