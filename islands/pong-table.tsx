import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { useSetData, useUpdate, useView, type ViewProps } from "topspin/island";
import type { Config } from "../modules/pong-table/config.ts";
import { Table } from "./table/model.ts";
import { loadParts } from "./table/parts.ts";
import { type Data, Source } from "./table/source.ts";
import { TableView } from "./table/table_view.tsx";

export function prepare({ config }: ViewProps<Config, Data>): Promise<void> {
  return loadParts(config.parts);
}

export default function PongTable({ id, config, data }: ViewProps<Config, Data>): VNode {
  const view = useView();
  const table = useMemo(
    () => new Table(new Source(view, config, data.fixed), data, `${id}Content`),
    [],
  );
  useUpdate((_params, update) => table.update(update));
  useSetData((rows) => table.give(rows));
  return <TableView table={table} />;
}
