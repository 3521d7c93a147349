import type { VNode } from "preact";
import { rowClasses } from "../components/cell.tsx";
import type { Feature, TableProps } from "../components/feature.ts";
import { slot } from "../components/slots.tsx";
import { keyOf } from "../state/row.ts";
import { boxes } from "./boxes.tsx";

export default { slots: { Rows: Cards } } satisfies Feature;

/** The rows of a `pong-list`. */
function Cards(props: TableProps): VNode {
  const { id, config, page } = props.table;
  const { rows, offset } = page.value;
  return (
    <ul id={`${id}PongList`} class="pongList" aria-label={config.label}>
      {rows.map((row, index) => {
        const rowProps = { ...props, row, index };
        return (
          <li
            key={keyOf(config, row) ?? offset + index}
            id={`${id}R${index}`}
            class={`pongListRow${rowClasses(rowProps)}`}
          >
            {boxes(rowProps, config.cols)}
            {slot("AfterRow", rowProps)}
          </li>
        );
      })}
    </ul>
  );
}
