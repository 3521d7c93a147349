import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useSetData, useView, type ViewProps } from "topspin/island";
import { type Bar, barsOf, type Config } from "./bar-chart/bars.ts";

export default function BarChart({ config, data }: ViewProps<Config, Bar[]>): VNode {
  const view = useView();
  const bars = useSignal(data);
  useSetData((rows) => bars.value = barsOf(rows, config));

  if (!bars.value.length) return <p class="empty">{view.t("Nothing to show yet")}</p>;
  const [[, largest]] = bars.value;
  return (
    <dl>
      {bars.value.map(([label, total]) => (
        <div key={label} style={{ "--share": largest > 0 ? Math.max(total / largest, 0) : 0 }}>
          <dt>{label || "–"}</dt>
          <dd>{total.toLocaleString(view.page.info.lang)}</dd>
        </div>
      ))}
    </dl>
  );
}
