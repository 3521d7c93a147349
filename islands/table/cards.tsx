import type { VNode } from "preact";
import { rowClasses } from "./cell.tsx";
import { divs } from "./divs.tsx";
import type { Table } from "./model.ts";
import { parts } from "./parts.ts";
import { keyOf } from "./row.ts";

/** The rows of a `pong-list`. */
export function Cards({ table }: { table: Table }): VNode {
  const { id, config } = table;
  const { rows, offset } = table.page.value;
  const hasDetails = config.parts.includes("details");
  return (
    <ul id={`${id}PongList`} class="pongList" aria-label={config.label}>
      {rows.map((row, index) => (
        <li
          key={keyOf(config, row) ?? offset + index}
          id={`${id}R${index}`}
          class={`pongListRow${rowClasses(table, row)}`}
        >
          {divs({ table, row, index }, config.cols)}
          {hasDetails && <parts.details.Details table={table} row={row} index={index} />}
        </li>
      ))}
    </ul>
  );
}
