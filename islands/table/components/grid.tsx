import { Fragment, type VNode } from "preact";
import { Text } from "topspin/island";
import type { Column } from "../config.ts";
import { keyOf } from "../state/row.ts";
import { cell, rowClasses } from "./cell.tsx";
import type { TableProps } from "./feature.ts";
import { cellTypeOf, shownColumns, slot } from "./slots.tsx";
import { StateLink } from "./state_link.tsx";

/** The rows as a `table` element. */
export function Grid({ scrolls, ...props }: TableProps & { scrolls: boolean }): VNode {
  const { id, view, config, page } = props.table;
  const { rows, offset, total } = page.value;
  const columns = shownColumns(props);
  const named = config.oneLine &&
    (columns.find(({ cellType }) => cellType === "title") ??
      columns.find(({ cellType }) => !/^(selector|button|im)/.test(cellType)));
  const numbering = Number(view.dialect.table.numbersHelperColumns);
  return (
    <table
      id={`${id}PongTable`}
      class="pongTable"
      aria-label={config.label}
      aria-rowcount={scrolls ? total! + 1 : undefined}
    >
      <thead>
        <tr class={`HeaderRow ${id}HeaderRow`}>
          {columns.map((column) => <Heading key={column.key} {...props} column={column} />)}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => {
          const rowProps = { ...props, row, index };
          return (
            <Fragment key={keyOf(config, row) ?? offset + index}>
              <tr
                id={`${id}R${index}`}
                class={`${id}Row${rowClasses(rowProps)}`}
                aria-rowindex={scrolls ? offset + index + 2 : undefined}
              >
                {columns.map((column) => (
                  <td
                    key={column.key}
                    id={`${id}R${index}C${column.place![numbering]}`}
                    class={`${id}C${column.place![numbering]} is-${column.cellType}${
                      column === named ? " is-name" : ""
                    }`}
                    data-label={config.oneLine && (column.label ?? column.id)}
                  >
                    {cell({ ...rowProps, column })}
                  </td>
                ))}
              </tr>
              {slot("AfterRow", rowProps)}
            </Fragment>
          );
        })}
      </tbody>
      {slot("Foot", props)}
    </table>
  );
}

function Heading({ column, ...props }: TableProps & { column: Column }): VNode {
  const { table } = props;
  const { id, cellType, width, sortable } = column;
  const { sort, order } = table.query;
  const isSorted = sortable && sort === id;
  const isAscending = isSorted && order === "asc";
  const Own = cellTypeOf(props, column)?.Heading;
  const label = <Text text={column.label || id || cellType} />;
  const to = { sort: id, order: isAscending ? "desc" : undefined, page: undefined };
  return (
    <th
      scope="col"
      class={`is-${cellType}`}
      style={width && { width }}
      aria-sort={isSorted ? isAscending ? "ascending" : "descending" : undefined}
    >
      {Own
        ? <Own {...props} />
        : sortable && (column.label !== "" || table.view.dialect.form.showsNames)
        ? <StateLink table={table} to={to} class={`${table.id}TblSort`}>{label}</StateLink>
        : cellType === "button" || column.label === ""
        ? <span class="visually-hidden">{label}</span>
        : label}
    </th>
  );
}
