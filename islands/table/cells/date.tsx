import type { ComponentChildren } from "preact";
import { asText } from "topspin/island";
import { Editor, type Notation, type ValueProps } from "../shared.ts";
import { formatDate, localised, type Moment, momentOf } from "./date_format.ts";

export function DateCell(props: ValueProps): ComponentChildren {
  const { table, column, value } = props;
  const { cellType, editable } = column;
  const { epochFormat } = table.view.dialect.table;
  const { lang } = table.view.page.info;
  const moment = momentOf(value, cellType);
  const kind = moment?.kind ?? (epochFormat || cellType === "datems" ? "epoch" : "day");
  const format = column.format ?? (kind === "day" ? epochFormat?.split(" ")[0] : epochFormat);
  // The server does not know the visitor's time zone, so an instant is in UTC until hydration.
  const date = moment && (table.isAwake.value ? onTheClock(moment) : moment.date);
  const timeStyle = kind === "day" ? undefined : "short";
  const content = date
    ? (
      <time dateTime={kind === "epoch" ? moment.date.toJSON() : asText(value)}>
        {format
          ? formatDate(date, format, lang)
          : localised(date, lang, { dateStyle: "medium", timeStyle })}
      </time>
    )
    : asText(value);
  return editable
    ? <Editor {...props} notation={notationOf(kind, cellType)}>{content}</Editor>
    : content;
}

/** A date whose UTC fields are what the visitor's clock showed at that moment. */
function onTheClock({ kind, date }: Moment): Date {
  const isInstant = kind === "epoch" || kind === "instant";
  return isInstant ? new Date(+date - date.getTimezoneOffset() * 60_000) : date;
}

/** A date is saved in the form that it came in. */
function notationOf(kind: Moment["kind"], cellType: string): Notation {
  return {
    type: kind === "day" ? "date" : "datetime-local",
    write(value) {
      const moment = momentOf(value, cellType);
      return moment ? onTheClock(moment).toJSON().slice(0, kind === "day" ? 10 : 16) : "";
    },
    read(text) {
      if (!text) return null;
      if (kind === "epoch") return +new Date(text) / (cellType === "date" ? 1000 : 1);
      return kind === "instant" ? new Date(text).toJSON() : text;
    },
  };
}
