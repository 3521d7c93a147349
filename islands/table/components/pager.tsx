import type { VNode } from "preact";
import { Icon } from "topspin/island";
import type { Table } from "../state/table.ts";
import { StateLink } from "./state_link.tsx";

// Drawn here because the icons of all islands end up in one chunk, which a simple table does without.
const STEP = "m9 6 6 6-6 6";
const LEAP = "m7 6 6 6-6 6M17 6v12";

/** The latest language's format, as making one costs far more than using it. */
let numbers: { lang: string; format(count: number): string } | undefined;

export function Pager({ table, scrolls }: { table: Table; scrolls: boolean }): VNode {
  const { view, id, query: { limit } } = table;
  const { offset, rows, total } = table.page.value;
  const page = Math.floor(offset / limit) + 1;
  const last = total === undefined ? page + Number(rows.length >= limit) : Math.ceil(total / limit);
  const { lang } = view.page.info;
  if (numbers?.lang !== lang) numbers = { lang, format: new Intl.NumberFormat(lang).format };
  const { format } = numbers;
  const [from, to] = [offset + 1, offset + rows.length].map(format);
  const all = total === undefined ? undefined : format(total);
  const link = (name: string, label: string, target: number, isBack?: boolean): VNode => {
    const reached = Math.max(Math.min(target, last), 1);
    return (
      <StateLink
        table={table}
        to={{ page: reached > 1 ? reached : undefined }}
        id={`${id}Bt${name}`}
        class={`icon-button${isBack ? " back" : ""}`}
        aria-label={label}
        aria-disabled={reached === page || undefined}
      >
        <Icon of={[["path", { d: /^(Prev|Next)/.test(name) ? STEP : LEAP }]]} />
      </StateLink>
    );
  };
  const range = all ? view.t("{from}–{to} of {total}", { from, to, total: all }) : `${from}–${to}`;
  return (
    <div id={`${id}Pagin`} class={`pongListPagin${scrolls ? " scrolls" : ""}`}>
      {scrolls && <span class="row-count">{view.t("{total} rows", { total: all })}</span>}
      <span role="status">{rows.length > 0 && range}</span>
      {link("First", view.t("First page"), 1, true)}
      {link("Prev", view.t("Previous page"), page - 1, true)}
      {link("Next", view.t("Next page"), page + 1)}
      {all && link("Last", view.t("Last page"), last)}
    </div>
  );
}
