import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { useSetData, useUpdate, useView, type ViewProps } from "topspin/island";
import type { Feature } from "./table/components/feature.ts";
import { TableView } from "./table/components/table_view.tsx";
import type { Config } from "./table/config.ts";
import type { Data } from "./table/data.ts";
import { loadFeatures } from "./table/features/mod.ts";
import { fixedValues } from "./table/state/address.ts";
import { Source } from "./table/state/source.ts";
import { Table } from "./table/state/table.ts";

export function prepare({ config, data }: ViewProps<Config, Data>): Promise<Feature[]> {
  return loadFeatures(config, data);
}

export default function PongTable(props: ViewProps<Config, Data, Feature[]>): VNode {
  const { id, config, data, prepared: features = [] } = props;
  const view = useView();
  const table = useMemo(() => {
    const source = new Source(view, config, features, () => fixedValues(view, data.fixed));
    return new Table(source, data, `${id}Content`);
  }, []);
  useUpdate((_params, update) => table.update(update));
  useSetData((_rounded, { data }) => table.give(data));
  return <TableView table={table} features={features} />;
}
