// Changing or deleting the selected rows, the same with and without JavaScript.

import { Failure, UNDO_HEADER, type Values } from "topspin/island";
import type { TableProps } from "../../components/feature.ts";
import type { Entries } from "../../data.ts";
import { everyCell } from "../../state/cells.ts";
import { confirmDeletion } from "../../state/deletion.ts";
import { buttonRequest } from "../../state/press.ts";
import { reasonFor } from "../../state/refusal.ts";
import { pick, titleOf } from "../../state/row.ts";
import { save } from "../../state/save.ts";
import type { Table } from "../../state/table.ts";
import { latestRows } from "../../state/turns.ts";
import { columnsNamed } from "../entry/columns.ts";
import { editsOf } from "../entry/read.ts";

const NAMED_REFUSALS = 3;

interface Outcome {
  done: Values[];
  refused: { row: Values; error: Failure }[];
}

/**
 * Sets the fields that `entries` has texts for. Resolves to the rows that were changed, and throws
 * if none was, so that the visitor can mend what they entered.
 */
export async function changeRows(
  props: TableProps,
  rows: Values[],
  entries: Entries,
): Promise<Values[]> {
  const { table } = props;
  const { view, config } = table;
  const ids = config.bulk!.change.filter((id) => Object.hasOwn(entries.texts, id));
  if (!ids.length) throw new Failure(view.t("Tick the fields to change"));
  const edits = editsOf(props, columnsNamed(table, ids), entries);
  const outcome = await forEach(rows, (row) => save(table, row, edits));
  if (!outcome.done.length) throw outcome.refused[0].error;
  report(table, view.t("Changed {done} of {count}.", counts(outcome)), outcome);
  return outcome.done;
}

/** Resolves to the rows that were deleted; to nothing if the visitor thought better of it. */
export async function deleteRows(table: Table, selected: Values[]): Promise<Values[] | undefined> {
  const { view, config } = table;
  const rows = await latestRows(table, selected);
  const button = everyCell(config.cols).find(({ key }) => key === config.bulk!.delete)!;
  if (!await confirmDeletion(table, rows)) return undefined;
  const undo: string[] = [];
  let hasDeleted = false;
  const outcome = await forEach(rows, async (row) => {
    try {
      const { headers } = await view.fetch(buttonRequest(table, button, row));
      hasDeleted = true;
      if (headers.has(UNDO_HEADER)) undo.push(headers.get(UNDO_HEADER)!);
    } catch (error) {
      // In a collection it may have gone along with an earlier one.
      if ((error as Failure).status !== 404 || !hasDeleted || !table.page.peek().live) throw error;
    }
  });
  report(table, view.t("Deleted {done} of {count}.", counts(outcome)), outcome, undo);
  const last = outcome.done.at(-1);
  if (last) {
    const params = view.dialect.table.passedByButton(button.method!, pick(last, config.rowId));
    view.react({ update: button.update }, { params }, last);
  }
  return outcome.done;
}

/** One after another. A refusal of one row does not stop the others, but that of the visitor does. */
async function forEach(rows: Values[], send: (row: Values) => Promise<void>): Promise<Outcome> {
  const outcome: Outcome = { done: [], refused: [] };
  for (const row of rows) {
    try {
      const last = outcome.refused.at(-1)?.error;
      if (last?.status === 401 || last?.status === 429) throw last;
      await send(row);
      outcome.done.push(row);
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      outcome.refused.push({ row, error });
    }
  }
  return outcome;
}

function counts({ done, refused }: Outcome): Values {
  return { done: done.length, count: done.length + refused.length };
}

function report(table: Table, summary: string, { refused }: Outcome, undo: string[] = []): void {
  const { view, config } = table;
  const reasons = refused.slice(0, NAMED_REFUSALS)
    .map(({ row, error }) => `${titleOf(view, config, row)}: ${reasonFor(view, error, "")}`);
  const text = `${summary} ${reasons.join(" · ")}${refused.length > NAMED_REFUSALS ? " …" : ""}`;
  table.notice.value = {
    text: text.trim(),
    failed: refused.length > 0,
    undo: undo.length ? undo : undefined,
  };
}
