import { isEmpty, valueAt } from "topspin/island";
import type { Column } from "../../config.ts";
import type { Entries } from "../../data.ts";
import { everyCell } from "../../state/cells.ts";
import type { Table } from "../../state/table.ts";

export const NO_ENTRIES: Entries = { texts: {}, errors: {} };

export function columnsNamed({ config }: Table, ids: string[]): Column[] {
  const cells = everyCell(config.cols).filter(({ cellType }) => cellType !== "button");
  return ids.flatMap((id) => cells.find((column) => column.id === id) ?? []);
}

/** A value of the field from another row, which shows in what form the service has it. */
export function sampleOf({ page }: Table, field: string): unknown {
  return page.peek().rows.map((row) => valueAt(row, field)).find((value) => !isEmpty(value));
}
