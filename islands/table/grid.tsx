import { Fragment, type VNode } from "preact";
import { Text } from "topspin/island";
import type { Column } from "../../modules/pong-table/config.ts";
import { cell, rowClasses } from "./cell.tsx";
import type { Table } from "./model.ts";
import { parts } from "./parts.ts";
import { keyOf } from "./row.ts";
import { StateLink } from "./state_link.tsx";

/** The rows as a `table` element. */
export function Grid({ table, scrolls }: { table: Table; scrolls: boolean }): VNode {
  const { id, config } = table;
  const { cols } = config;
  const { rows, offset, total } = table.page.value;
  const hasDetails = config.parts.includes("details");
  return (
    <table
      id={`${id}PongTable`}
      class="pongTable"
      aria-label={config.label}
      aria-rowcount={scrolls ? total! + 1 : undefined}
    >
      <thead>
        <tr class={`HeaderRow ${id}HeaderRow`}>
          {cols.map((column) => <Heading key={column.key} table={table} column={column} />)}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <Fragment key={keyOf(config, row) ?? offset + index}>
            <tr
              id={`${id}R${index}`}
              class={`${id}Row${rowClasses(table, row)}`}
              aria-rowindex={scrolls ? offset + index + 2 : undefined}
            >
              {cols.map((column, c) => (
                <td key={c} id={`${id}R${index}C${c}`} class={`${id}C${c} is-${column.cellType}`}>
                  {cell({ table, column, row, index })}
                </td>
              ))}
            </tr>
            {hasDetails && <parts.details.Details table={table} row={row} index={index} />}
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

function Heading({ table, column }: { table: Table; column: Column }): VNode {
  const { id, cellType, width, sortable } = column;
  const { sort, order } = table.wish;
  const isSorted = sortable && sort === id;
  const label = <Text text={column.label || id || cellType} />;
  return (
    <th
      scope="col"
      class={`is-${cellType}`}
      style={width && { width }}
      aria-sort={isSorted ? order === "asc" ? "ascending" : "descending" : undefined}
    >
      {cellType === "selector" ? <parts.selection.SelectAll table={table} /> : sortable
        ? (
          <StateLink
            table={table}
            to={{
              sort: id,
              order: isSorted && order === "asc" ? "desc" : undefined,
              page: undefined,
            }}
            class={`${table.id}TblSort`}
          >
            {label}
          </StateLink>
        )
        : cellType === "button" || column.label === ""
        ? <span class="visually-hidden">{label}</span>
        : label}
    </th>
  );
}
