import type { Scale } from "../chart/scale.ts";
import type { YAxis } from "./types.ts";

/** Finer marks are added while no more than this many are shown. */
const FEW = 4;
const MOST = 100;

/** The values to label on a graph's vertical axis. */
export function marksOf(axis: YAxis, scale: Scale): number[] {
  const [low, high] = scale.domain();
  const steps = axis.labelInteval?.map((step) => multiplesOf(step, low, high));
  const coarseToFine = steps?.toReversed() ?? [axis.labelsHi, axis.labels, axis.labelsLo];
  let marks: number[] = [];
  for (const finer of coarseToFine) {
    if (marks.length > FEW) break;
    marks = [...new Set([...marks, ...finer ?? []])].filter((mark) => mark >= low && mark <= high);
  }
  if (marks.length) return marks.sort((a, b) => a - b);
  // A logarithmic scale has no label for its minor ticks.
  return scale.ticks(FEW).filter((mark) => scale.tickFormat(FEW)(mark));
}

function multiplesOf(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  if (length > MOST) return [];
  return Array.from({ length }, (_, index) => Number(((first + index) * step).toPrecision(12)));
}
