import { itemsIn, jsonIn, text } from "./text.ts";
import type { ValueType } from "./value_type.ts";

/** Several values, typed between commas or as JSON. */
export const list: ValueType<unknown[]> = {
  ...text,
  read(typed) {
    const parsed = jsonIn(typed);
    return Array.isArray(parsed) ? parsed : itemsIn(typed);
  },
  writeBack: (typed, original) => text.writeBack(typed, Array.isArray(original) ? original : []),
};
