// From what was entered for some columns to their values, the same with and without JavaScript.

import { Failure, isEmpty, own, placeErrors, signInURLOf, textType } from "topspin/island";
import type { TableProps } from "../../components/feature.ts";
import { cellTypeOf } from "../../components/slots.tsx";
import type { Column } from "../../config.ts";
import type { Entries } from "../../data.ts";
import { reasonFor } from "../../state/refusal.ts";
import type { Edit } from "../../state/save.ts";
import { sampleOf } from "./columns.ts";

/** Throws a `Failure` with a message for each column whose entry cannot be read. */
export function editsOf(
  props: TableProps,
  columns: Column[],
  entries: Entries,
): Record<string, Edit> {
  const { table } = props;
  const errors: [string, string][] = [];
  const edits = columns.map((column): [string, Edit] => {
    const texts = own(entries.texts, column.id) ?? [];
    const sample = sampleOf(table, column.id);
    const { control, input } = cellTypeOf(props, column) ?? {};
    const { valueType = textType, format = {} } = input?.(table, column, sample) ?? {};
    const edit: Edit = (original) =>
      control
        ? control.read(column, texts, original ?? sample)
        : valueType.writeBack(texts[0] ?? "", original ?? sample, format);
    try {
      if (isEmpty(edit(undefined)) && column.required) {
        errors.push([column.id, table.view.t("Fill in this field")]);
      }
    } catch (error) {
      errors.push([column.id, reasonFor(table.view, error, column.id)]);
    }
    return [column.id, edit];
  });
  if (!errors.length) return Object.fromEntries(edits);
  throw new Failure(table.view.t("Please check the marked fields"), {
    fields: Object.fromEntries(errors),
  });
}

/** The entries with a refusal's messages beside the columns that it names. */
export function withRefusal(entries: Entries, columns: Column[], error: unknown): Entries {
  if (!(error instanceof Failure)) throw error;
  const { message, fields } = placeErrors(error, columns.map(({ id }) => id));
  return { ...entries, errors: fields, problem: message, signInURL: signInURLOf(error) };
}
