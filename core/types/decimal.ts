import { asText } from "../data/json.ts";
import { type ExactNumber, exactNumber } from "../data/long_decimal.ts";
import { inFormOf, literalOf, number } from "./number.ts";
import { Unreadable, type ValueType } from "./value_type.ts";

const DEFAULT_DIGITS = 2;
const MAX_EXPONENT = 400;

/** An exact amount with at most `digits` decimals. One with more is refused, and never rounded. */
export const decimal: ValueType<ExactNumber | null> = {
  ...number,
  read(typed, format) {
    const digits = format?.digits ?? DEFAULT_DIGITS;
    const literal = literalOf(typed, format);
    if (literal === undefined) return null;
    const units = toUnits(literal, digits);
    if (units !== undefined) return fromUnits(units, digits);
    throw new Unreadable("Enter at most {digits} decimals", { digits });
  },
  writeBack: (typed, original, format) => inFormOf(original, decimal.read(typed, format)),
  edit(value, format) {
    const digits = format?.digits ?? DEFAULT_DIGITS;
    const units = toUnits(value, digits);
    return number.edit(units === undefined ? value : fixed(units, digits), format);
  },
  show: (value, format) =>
    number.show(value, {
      ...format,
      digits: format?.digits ?? (format?.currency ? undefined : DEFAULT_DIGITS),
    }),
};

/** 12.5 with two digits is 1250n. Nothing if it is no number, or has more decimals. */
export function toUnits(value: unknown, digits: number): bigint | undefined {
  const [, whole, fraction = "", exponent = "0"] =
    /^(-?\d{1,400})(?:\.(\d{1,400}))?(?:e([+-]?\d+))?$/i.exec(asText(value)) ?? [];
  if (!whole || Math.abs(+exponent) > MAX_EXPONENT) return undefined;
  const all = BigInt(whole + fraction);
  const shift = digits + Number(exponent) - fraction.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  return shift >= 0 ? all * scale : all % scale ? undefined : all / scale;
}

export function fromUnits(units: bigint, digits: number): ExactNumber {
  return exactNumber(digits ? fixed(units, digits).replace(/\.?0*$/, "") : String(units));
}

function fixed(units: bigint, digits: number): string {
  const size = String(units < 0n ? -units : units).padStart(digits + 1, "0");
  return `${units < 0n ? "-" : ""}${
    digits ? `${size.slice(0, -digits)}.${size.slice(-digits)}` : size
  }`;
}
