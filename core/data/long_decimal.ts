/**
 * A number with more digits than a double holds. It keeps them as text and in JSON, and rounds only
 * in arithmetic. `structuredClone` does not keep it.
 */
export class LongDecimal extends Number {
  /** What `JSON.stringify` alone writes it under, in place of rounding it unnoticed. */
  static readonly JSON_KEY = "$longDecimal";

  constructor(readonly digits: string) {
    super(digits);
  }

  override toString(): string {
    return this.digits;
  }

  toJSON(): unknown {
    return { [LongDecimal.JSON_KEY]: this.digits };
  }
}

export type ExactNumber = number | bigint | LongDecimal;

/** The number that a JSON literal spells: a plain one wherever that loses no digit. */
export function exactNumber(literal: string): ExactNumber {
  const number = Number(literal);
  // A double keeps any 15 digits.
  if (/^[-\d.]{1,15}$/.test(literal)) return number;
  if (/^-?\d+$/.test(literal)) return Number.isSafeInteger(number) ? number : BigInt(literal);
  return significant(literal) === significant(String(number)) ? number : new LongDecimal(literal);
}

export function isNumber(value: unknown): value is ExactNumber {
  return typeof value === "number" || typeof value === "bigint" || value instanceof LongDecimal;
}

function significant(literal: string): string | undefined {
  return literal.replace(/\.|e.*/gi, "").match(/[1-9](\d*[1-9])?/)?.[0];
}
