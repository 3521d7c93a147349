import { valueAt } from "topspin/island";

/** What the lines of an order come to, in cents so that the sum is exact. */
export function centsOf(lines: unknown): number {
  const cents = (line: unknown): number =>
    Math.round(Number(valueAt(line, "price")) * 100) * Number(valueAt(line, "quantity"));
  return Array.isArray(lines) ? lines.reduce((sum, line) => sum + (cents(line) || 0), 0) : 0;
}
