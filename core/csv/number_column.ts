import { exactNumber } from "../data/long_decimal.ts";
import { numberFormat } from "../types/intl.ts";
import type { ColumnReader, DecimalMark, Notation, Reading } from "./notation.ts";

const PLAIN = /^-?\d+$/;
/** The usual spelling of a fraction, which no grouping of thousands looks like. */
const POINTED = /^-?\d+\.\d\d?$/;
const THOUSANDS = /^\D*[1-9]\d{0,2}([.,])\d{3}\D*$/;

export class NumberColumn implements ColumnReader {
  readonly #proof: Notation["numbers"];
  #sign?: string;
  /** Whether some cell shows that whole numbers are written without decimals here. */
  #lacksDecimals = false;

  constructor(
    private readonly notation: Notation,
    private readonly kind: { isWhole?: boolean; currency?: string } = {},
  ) {
    this.#proof = notation.numbers.narrower();
    const { currency } = kind;
    const parts = currency &&
      numberFormat("en", { style: "currency", currency, currencyDisplay: "narrowSymbol" })
        .formatToParts(0);
    this.#sign = parts ? signIn(parts[0].value) : undefined;
  }

  observe(cell: string): void {
    this.#lacksDecimals ||= !/[.,]000\D*$/.test(cell);
    if (PLAIN.test(cell)) return;
    this.#sign ??= signIn(cell);
    this.#proof.observe(cell);
  }

  read(cell: string): Reading {
    const isPointed = this.notation.given.decimal !== "," && POINTED.test(cell);
    if (isPointed || PLAIN.test(cell)) return { value: cell };
    const sign = signIn(cell);
    if (sign && sign !== this.#sign) {
      const wanted = this.kind.currency ?? `${this.#sign} as above it`;
      return { doubt: `Found "${cell.slice(0, 60)}", wanted an amount in ${wanted}` };
    }
    const reading = this.#proof.read(
      cell,
      "decimal",
      this.notation.given.decimal,
      this.#usual(cell),
    );
    if (reading.doubt) return reading;
    if (reading.value === undefined) return { value: cell };
    if (!cell.endsWith("%")) return reading;
    if (this.kind.isWhole) return { ...reading, note: "Read a percentage such as 12% as 12" };
    const [digits, exponent = 0] = String(reading.value).split(/e/i);
    const value = String(exactNumber(`${digits}e${+exponent - 2}`));
    return { value, note: "Read a percentage such as 12% as 0.12" };
  }

  /** Among whole numbers, the mark in 1,250 can only group the thousands. */
  #usual(cell: string): DecimalMark | undefined {
    const mark = this.kind.isWhole && THOUSANDS.exec(cell)?.[1];
    if (!mark || (mark === "." && !this.#lacksDecimals)) return this.notation.usualMark;
    return mark === "," ? "." : ",";
  }
}

function signIn(text: string): string | undefined {
  return /\p{Sc}/u.exec(text)?.[0];
}
