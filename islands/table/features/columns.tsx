// Lets the visitor choose the columns. The choice is in the URL, and is remembered in the session.

import type { VNode } from "preact";
import { Icon, isValues, own, Text } from "topspin/island";
import type { Feature, TableProps } from "../components/feature.ts";
import type { Column } from "../config.ts";
import type { Table } from "../state/table.ts";
import { StateForm } from "./state_form.tsx";
import { COLUMNS } from "./icons.ts";

const ALWAYS_SHOWN = /^(title|selector|button)$/;

export default { shows, slots: { Tools: Chooser } } satisfies Feature;

function shows(table: Table, column: Column): boolean {
  if (!table.config.chooseColumns || ALWAYS_SHOWN.test(column.cellType)) return !column.hidden;
  const chosen = own(table.view.state, `show.${column.id}`) ?? own(remembered(table), column.id);
  return chosen === undefined ? !column.hidden : `${chosen}` === "true";
}

function sessionName({ view }: Table): string {
  return `columns ${view.resourceURL} ${view.id}`;
}

function remembered(table: Table): Record<string, unknown> {
  const choices = table.view.session.get(sessionName(table));
  return isValues(choices) ? choices : {};
}

function choose(table: Table, { id, hidden }: Column, isShown: boolean): void {
  const choice = isShown === !hidden ? undefined : isShown;
  try {
    const choices = JSON.stringify({ ...remembered(table), [id]: choice });
    table.view.session.set(sessionName(table), choices === "{}" ? undefined : JSON.parse(choices));
  } catch { /* A full session only means that the next visit starts afresh. */ }
  table.view.go({ [`show.${id}`]: choice?.toString() }, { replace: true });
}

/** Puts the list under its button. Without script it stands in the middle of the screen. */
function place({ currentTarget: list }: { currentTarget: HTMLElement }): void {
  const { left, right, bottom } = list.previousElementSibling!.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const isOnLeft = left < clientWidth / 2;
  list.style.cssText = `margin: 0; inset: auto; top: ${bottom + 4}px;` +
    `max-height: calc(100dvh - ${bottom + 16}px);` +
    (isOnLeft ? `left: ${left}px` : `right: ${clientWidth - right}px`);
}

function Chooser({ table }: TableProps): VNode | undefined {
  const { id, view, config } = table;
  if (!config.chooseColumns) return;
  const columns = config.cols.filter(({ cellType }) => !ALWAYS_SHOWN.test(cellType));
  const cleared = Object.fromEntries(columns.map(({ id }) => [`show.${id}`, undefined]));
  return (
    <>
      <button type="button" popovertarget={`${id}Columns`}>
        <Icon of={COLUMNS} />
        <span>{view.t("Columns")}</span>
      </button>
      <StateForm
        id={`${id}Columns`}
        class="column-chooser"
        popover="auto"
        aria-label={view.t("Columns")}
        link={view.link(cleared)}
        onBeforeToggle={place}
      >
        {columns.map((column) => (
          <label key={column.key}>
            {/* An unticked box sends nothing. The last value counts. */}
            <input type="hidden" name={`${view.id}.show.${column.id}`} value="false" />
            <input
              type="checkbox"
              name={`${view.id}.show.${column.id}`}
              value="true"
              checked={shows(table, column)}
              onChange={({ currentTarget }) => choose(table, column, currentTarget.checked)}
            />
            <Text text={column.label || column.id} />
          </label>
        ))}
        <button type="submit" class="without-script">{view.t("Apply")}</button>
      </StateForm>
    </>
  );
}
