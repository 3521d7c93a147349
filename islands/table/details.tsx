import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Column } from "../../modules/pong-table/config.ts";
import { type CellProps, keyOf, Table, TableView } from "./shared.ts";
import { divs } from "./divs.tsx";
import { innerSource } from "./inner.ts";

function detailsName({ table, column, row, index }: CellProps): string {
  return `${column.key} ${keyOf(table.config, row) ?? index}`;
}

/** The attributes that make a row's button open and close its details. */
export function toggle(props: CellProps): object {
  const { opened } = props.table;
  const name = detailsName(props);
  const isOpen = opened.value.includes(name);
  return {
    "aria-expanded": isOpen,
    onClick(event: Event): void {
      event.preventDefault();
      opened.value = isOpen
        ? opened.value.filter((other) => other !== name)
        : [...opened.value, name];
    },
  };
}

/** What the buttons of a row have opened under it. */
export function Details(props: Omit<CellProps, "column">): VNode {
  const { table } = props;
  const { config } = table;
  const nameOf = (column: Column): string => detailsName({ ...props, column });
  const open = openers(config.cols).filter((column) => table.opened.value.includes(nameOf(column)));
  return (
    <>
      {open.map((column) => {
        const { key, expand, method } = column;
        const content = (
          <div key={key} class="row-details" style={{ minHeight: expand?.heightMin }}>
            <input type="hidden" form={`${table.id}Post`} name="open" value={nameOf(column)} />
            {method === "expand"
              ? divs(props, expand!.divs)
              : <InnerTable {...props} column={column} name={nameOf(column)} />}
          </div>
        );
        return config.isList ? content : (
          <tr key={key} class="details">
            <td colSpan={config.cols.length}>{content}</td>
          </tr>
        );
      })}
    </>
  );
}

function openers(columns: Column[]): Column[] {
  return columns.flatMap((column) => [
    ...column.expand || column.subTable ? [column] : [],
    ...openers(column.divs ?? column.expand?.divs ?? []),
  ]);
}

function InnerTable({ table, column, row, index, name }: CellProps & { name: string }): VNode {
  const inner = useMemo(() => {
    const { opened } = table.data;
    const loaded = !table.isAwake.peek() && opened?.name === name && opened.inner;
    return new Table(
      innerSource(table.view, table.config, column, row),
      loaded || { rows: [], offset: 0, params: {}, isPending: true },
      `${table.id}R${index}Sub${column.key}`,
    );
  }, []);
  // Its own buttons reach it as "this".
  useLayoutEffect(() => {
    const { id, page: { hub } } = inner.view;
    hub.inbox(id).value = [];
    return hub.receive(id, () => inner.reload());
  }, []);
  return <TableView table={inner} />;
}
