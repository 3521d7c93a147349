// What a row's button opens under it: more cells, or a table of its own.

import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { CellProps, Feature, FeatureContext, RowProps } from "../../components/feature.ts";
import { TableView } from "../../components/table_view.tsx";
import type { Column } from "../../config.ts";
import { keyOf } from "../../state/row.ts";
import { Table } from "../../state/table.ts";
import { boxes } from "../boxes.tsx";
import { perTable } from "../per_table.ts";
import { innerSource } from "./inner.ts";

/** The features of each inner table. */
type InnerFeatures = Map<Column, Feature[]>;

/** The open details, each as its column's and its row's key. */
const openedIn = perTable(({ data }) => signal(data.opened ? [data.opened.name] : []));

export default async function details(
  { config: { cols }, loadFeatures }: FeatureContext,
): Promise<Feature> {
  const inner: InnerFeatures = new Map();
  await Promise.all(
    openers(cols).map(async (column) => {
      if (column.subTable) inner.set(column, await loadFeatures(column.subTable.moduleConfig));
    }),
  );
  return { button: toggle, slots: { AfterRow: (props) => <Details {...props} inner={inner} /> } };
}

function detailsName({ table, column, row, index }: CellProps): string {
  return `${column.key} ${keyOf(table.config, row) ?? index}`;
}

function toggle(props: CellProps): object | undefined {
  if (!props.column.expand && !props.column.subTable) return undefined;
  const opened = openedIn(props.table);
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

function Details({ inner, ...props }: RowProps & { inner: InnerFeatures }): VNode {
  const { table } = props;
  const { config } = table;
  const nameOf = (column: Column): string => detailsName({ ...props, column });
  const opened = openedIn(table).value;
  return (
    <>
      {openers(config.cols).filter((column) => opened.includes(nameOf(column))).map((column) => {
        const { key, expand } = column;
        const content = (
          <div key={key} class="row-details" style={{ minHeight: expand?.heightMin }}>
            <input type="hidden" form={`${table.id}Post`} name="open" value={nameOf(column)} />
            {expand
              ? boxes(props, expand.divs)
              : <InnerTable {...props} column={column} features={inner.get(column)!} />}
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

function InnerTable(props: CellProps): VNode {
  const { table, features, column, row, index } = props;
  const inner = useMemo(() => {
    const { opened } = table.data;
    const loaded = !table.isAwake.peek() && opened?.name === detailsName(props) && opened.inner;
    return new Table(
      innerSource(table, column, row, features),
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
  return <TableView table={inner} features={features} />;
}
