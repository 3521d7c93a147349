import type { VNode } from "preact";
import { keyOf, parts, rowClasses, type Table } from "./shared.ts";
import { divs } from "./divs.tsx";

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
