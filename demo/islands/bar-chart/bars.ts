import { asText, valueAt } from "topspin/island";

export interface Config {
  label: string;
  value?: string;
  top: number;
}

export type Bar = [label: string, total: number];

/** The largest totals among the rows, one bar for each distinct label. */
export function barsOf(rows: unknown, { label, value, top }: Config): Bar[] {
  const totals = new Map<string, number>();
  for (const row of Array.isArray(rows) ? rows : []) {
    const name = asText(valueAt(row, label));
    const amount = value ? Number(valueAt(row, value)) || 0 : 1;
    totals.set(name, (totals.get(name) ?? 0) + amount);
  }
  return [...totals].sort(([, a], [, b]) => b - a).slice(0, top);
}
