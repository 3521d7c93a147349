import { asText } from "topspin/island";

/** How many colours plot.css has. */
const SERIES_COLOURS = 8;

/** A colour from data or a layout, if it is nothing but a colour. */
export function safeColour(given: unknown): string | undefined {
  const text = asText(given).trim();
  return /^(#?\w+|(rgb|hsl)a?\([\d\s,.%/]+\))$/.test(text) ? text : undefined;
}

export function seriesColour(index: number, given?: unknown): string {
  return safeColour(given) ?? `var(--series-${index % SERIES_COLOURS})`;
}
