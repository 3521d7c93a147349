import type { ComponentChildren, VNode } from "preact";
import { own, textType, useView, valueAt, type Values, type View } from "topspin/island";
import type { Report } from "./types.ts";

export function counted(view: View, count: number): { count: string } {
  return { count: count.toLocaleString(view.page.info.lang) };
}

/** What the file holds, in one sentence. */
export function Verdict({ count, problemCount }: Report): VNode {
  const view = useView();
  if (problemCount) {
    const text = problemCount === 1
      ? view.t("The file has one problem")
      : view.t("The file has {count} problems", counted(view, problemCount));
    return <p class="problem">{text}. {view.t("Nothing is imported until all are mended.")}</p>;
  }
  if (!count) return <p class="notice">{view.t("The file has no records")}</p>;
  const text = count === 1
    ? view.t("One record is ready")
    : view.t("{count} records are ready", counted(view, count));
  return <p class="success">{text}. {view.t("Nothing has been stored yet.")}</p>;
}

export function Preview(report: Report): VNode {
  const { columns, rows, problems, problemCount, skipped, notes, count } = report;
  const view = useView();
  const { lang } = view.page.info;
  const read = columns.filter(({ field }) => field);
  const part = (shown: number, all: number) =>
    shown < all ? view.t("the first {shown} of {count}", { shown, ...counted(view, all) }) : "";
  return (
    <>
      <Sheet
        class="import-problems"
        caption={view.t("Problems")}
        part={part(problems.length, problemCount)}
        headings={[view.t("Row"), view.t("Column"), view.t("Problem")]}
        rows={problems.map(({ row, column, message }) => [row, column, message])}
      />
      <Sheet
        caption={view.t("Preview")}
        part={part(rows.length, count)}
        headings={read.map(({ label, heading }) => label ? view.t(label) : heading)}
        rows={rows.map((row) =>
          read.map(({ field }) => textType.show(shownOf(row, field!), { lang }))
        )}
      />
      <Sheet
        class="import-problems"
        caption={view.t("Left out")}
        headings={[view.t("Row"), view.t("Reason"), view.t("Text")]}
        rows={skipped.map(({ row, last, reason, text }) => [
          last ? `${row}–${last}` : row,
          reason,
          text,
        ])}
      />
      {notes.length > 0 && <ul class="muted">{notes.map((note) => <li key={note}>{note}</li>)}</ul>}
    </>
  );
}

/** A reference by its title, if its record is stored already. */
function shownOf(row: Values, field: string): unknown {
  const titles = [valueAt(row._titles, field)].flat();
  return titles.length && titles.every(Boolean) ? titles : own(row, field);
}

interface SheetProps {
  class?: string;
  caption: string;
  part?: string;
  headings: string[];
  rows: ComponentChildren[][];
}

function Sheet({ caption, part, headings, rows, ...attributes }: SheetProps): VNode | null {
  if (!rows.length) return null;
  return (
    <div {...attributes}>
      <p class="import-caption">{caption} {part && <span class="muted">({part})</span>}</p>
      <div class="import-sheet" role="region" aria-label={caption} tabindex={0}>
        <table>
          <thead>
            <tr>{headings.map((text, index) => <th key={index} scope="col">{text}</th>)}</tr>
          </thead>
          <tbody>
            {rows.map((cells, index) => (
              <tr key={index}>{cells.map((cell, index) => <td key={index}>{cell}</td>)}</tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  );
}
