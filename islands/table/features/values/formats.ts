import type { Format } from "topspin/island";
import type { Column } from "../../config.ts";
import type { Table } from "../../state/table.ts";

export function formatOf({ view, isAwake }: Table, column: Column): Format {
  const { digits, currency, format, cellType } = column;
  // The server does not know the visitor's time zone, so an instant is in UTC until hydration.
  const isLocal = cellType.startsWith("date") && isAwake.value;
  return { lang: view.page.info.lang, digits, currency, format, epoch: epochOf(column), isLocal };
}

/** What a number counts in a column of dates. */
export function epochOf({ cellType }: Column): Format["epoch"] {
  return cellType === "date" ? "seconds" : "milliseconds";
}
