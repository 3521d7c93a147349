import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useView, type ViewProps } from "topspin/island";
import { BottomAxis } from "./chart/axes.tsx";
import { extent, percent } from "./chart/measure.ts";
import { announce, type Block, type HistogramConfig } from "./histogram/block.ts";

/** The server counts, and draws it anew for an `update` or `setData`. This follows the choice. */
export default function Histogram({ config, data }: ViewProps<HistogramConfig, Block[]>): VNode {
  const view = useView();
  const { chosen } = view.state;
  const announced = useRef(chosen);
  // The URL holds the choice, so Back and Forward choose too. The server announced the first.
  useEffect(() => {
    if (chosen !== announced.current) announce(view, config, data[Number(chosen)]);
    announced.current = chosen;
  }, [chosen]);

  if (!data.length) return <p class="empty">{view.t("Nothing to show yet")}</p>;
  const { yAxisMax, xAxisUnit } = config;
  const top = Number(yAxisMax) || extent(data.map(({ count }) => count))[1] || 1;
  const band = 1 / data.length;
  const ticks = data.map(({ caption }, index) => ({ at: (index + 0.5) * band, label: caption }));
  return (
    <div class="plot">
      <svg role="group" aria-label={view.t("Histogram")}>
        <BottomAxis ticks={ticks} />
        {data.map(({ from, to, count }, index) => {
          const height = Math.min(Math.max(count / top, 0), 1);
          const name = `${from}–${to}${xAxisUnit}: ${count}`;
          const isChosen = chosen === `${index}`;
          const next = { chosen: isChosen ? undefined : index };
          const bar = (
            <>
              <title>{`${count}#`}</title>
              <rect class="band" x={percent(index * band)} width={percent(band)} height="100%" />
              <rect
                class="bar"
                x={percent((index + 0.06) * band)}
                y={percent(1 - height)}
                width={percent(band * 0.88)}
                height={percent(height)}
                rx="2"
              />
            </>
          );
          const choose = (event: MouseEvent): void => {
            if (event.ctrlKey || event.metaKey || event.shiftKey) return;
            event.preventDefault();
            view.go(next);
          };
          return config.update.length
            ? (
              <a
                key={index}
                href={view.link(next)}
                aria-label={name}
                aria-current={isChosen || undefined}
                onClick={choose}
              >
                {bar}
              </a>
            )
            : <g key={index} role="img" aria-label={name}>{bar}</g>;
        })}
        <line class="plot-zero" x2="100%" y1="100%" y2="100%" />
      </svg>
    </div>
  );
}
