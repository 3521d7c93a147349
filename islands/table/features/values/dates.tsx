import { asText } from "topspin/island";
import { date, datetime, type Moment, momentOf } from "topspin/types";
import type { CellType } from "../../components/feature.ts";
import type { Column } from "../../config.ts";
import type { Table } from "../../state/table.ts";
import { epochOf, formatOf } from "./formats.ts";

/** A day or a time, whichever the value is. It is saved in the form that it came in. */
export const DATE: CellType = {
  show({ table, column }, value) {
    const format = formatOf(table, column);
    const moment = momentOf(value, format);
    if (!moment) return asText(value);
    const { epochFormat } = table.view.dialect.table;
    format.format ??= moment.kind === "day" ? epochFormat?.split(" ")[0] : epochFormat;
    const isInstant = moment.kind === "epoch" || moment.kind === "instant";
    return (
      <time dateTime={isInstant ? moment.date.toJSON() : asText(value)}>
        {date.show(value, format)}
      </time>
    );
  },
  input(table, column, value) {
    const kind = kindOf(table, column, value);
    const type = kind === "day" ? date : datetime;
    const blank = kind === "epoch" ? 0 : null;
    return {
      type: kind === "day" ? "date" : "datetime-local",
      format: formatOf(table, column),
      valueType: {
        edit: type.edit,
        writeBack: (text, original, format) =>
          type.writeBack(text, momentOf(original, format) ? original : blank, format),
      },
    };
  },
};

/** An empty cell gets the kind that its column and dialect suggest. */
function kindOf({ view }: Table, column: Column, value: unknown): Moment["kind"] {
  const { cellType } = column;
  const isEpoch = view.dialect.table.epochFormat || cellType === "datems";
  const usual = cellType === "datetime" ? "instant" : isEpoch ? "epoch" : "day";
  return momentOf(value, { epoch: epochOf(column) })?.kind ?? usual;
}
