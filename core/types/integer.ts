import { fromUnits, toUnits } from "./decimal.ts";
import { inFormOf, number, parseNumber } from "./number.ts";
import { Unreadable, type ValueType } from "./value_type.ts";

/** A number where that is exact, and a `bigint` beyond. */
export const integer: ValueType<number | bigint | null> = {
  ...number,
  read(typed, format) {
    if (!typed.trim()) return null;
    // "1,234" can be a whole number in one way only, but "1.000" in two.
    const marks = format?.decimal ? [format.decimal] : [".", ","] as const;
    const wholes = marks.flatMap((mark) => toUnits(parseNumber(typed, mark), 0) ?? []);
    const units = new Set(wholes).size > 1 ? toUnits(number.read(typed, format), 0) : wholes[0];
    const isMeantAsFraction = !format?.decimal && typed.includes(number.edit(0.5, format)[1]) &&
      toUnits(number.read(typed, format), 0) === undefined;
    if (units === undefined || isMeantAsFraction) throw new Unreadable("Enter a whole number");
    return fromUnits(units, 0) as number | bigint;
  },
  writeBack: (typed, original, format) => inFormOf(original, integer.read(typed, format)),
};
