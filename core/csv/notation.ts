// Numbers and dates in a column. "1.234" and "01/02/2026" have two meanings, so a cell is read in
// the notation that the cells round it prove, and never by a guess.

import { parseDay } from "../types/date.ts";
import { parseNumber } from "../types/number.ts";

export const DECIMAL_MARKS = [".", ","] as const;
export const DATE_ORDERS = ["dmy", "mdy"] as const;

export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export type DateOrder = (typeof DATE_ORDERS)[number];

/** A cell in JSON's spelling, or as it was if it cannot be read; or else why it is unclear. */
export interface Reading {
  value?: unknown;
  doubt?: string;
  /** The option that would settle the doubt. */
  option?: string;
  /** Says how a cell was read that someone may have meant otherwise. */
  note?: string;
}

/** It first observes all its cells, and then reads them. */
export interface ColumnReader {
  observe?(cell: string): void;
  read(cell: string): Reading;
}

/** The styles that some cell can only be read in. A column's proof also counts for its file. */
class Proof<Style extends string> {
  readonly #proven = new Set<Style>();

  constructor(
    private readonly styles: readonly [Style, Style],
    private readonly parse: (cell: string, style: Style) => string | undefined,
    private readonly wider?: Proof<Style>,
  ) {}

  narrower(): Proof<Style> {
    return new Proof(this.styles, this.parse, this);
  }

  observe(cell: string): void {
    this.styles.forEach((style, index) => {
      if (this.#proven.has(style) || !this.parse(cell, style)) return;
      if (this.parse(cell, this.styles[1 - index])) return;
      this.#proven.add(style);
      if (this.wider) this.wider.#proven.add(style);
    });
  }

  /** `usual` counts only where nothing is proven either way. */
  read(cell: string, option: string, given?: Style, usual?: Style): Reading {
    const styles = given ? [given] : this.styles;
    const [one, other = one] = styles.flatMap((style) => this.parse(cell, style) ?? []);
    if (one === other) return { value: one };
    const proven = [...this.#proven.size || !this.wider ? this.#proven : this.wider.#proven];
    const style = proven.length > 1 ? undefined : proven[0] ?? usual;
    if (style) return { value: this.parse(cell, style) };
    const doubt = `Found "${cell}", which may mean ${one} or ${other}. ` +
      `Set the option "${option}" to "${styles[0]}" or "${styles[1]}"`;
    return { doubt, option };
  }
}

/** What a file's columns have in common. */
export class Notation {
  readonly numbers: Proof<DecimalMark> = new Proof(DECIMAL_MARKS, amountIn);
  readonly dates: Proof<DateOrder> = new Proof(DATE_ORDERS, parseDay);
  /** Slashes with the month first prove nothing about dates with dots. */
  readonly dottedDates: Proof<DateOrder> = new Proof(DATE_ORDERS, parseDay);

  constructor(
    /** What the file's author says about it. */
    readonly given: { decimal?: DecimalMark; dates?: DateOrder; zone?: string } = {},
    /** What the way in which it was saved implies. */
    readonly usualMark?: DecimalMark,
  ) {}
}

/** Also as accounts write what is owed: `(12.50)` and `12.50-`. */
function amountIn(cell: string, mark: DecimalMark): string | undefined {
  const signed = cell.replace(/^\(([^-]+)\)$|^([^-]+)-$/, "-$1$2");
  return parseNumber(signed.replace(/\s?%$/, ""), mark);
}
