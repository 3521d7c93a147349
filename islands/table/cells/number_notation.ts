import { asText, Failure, parseJson } from "topspin/island";
import type { Notation } from "../editor.tsx";

/** A number input would drop a decimal comma without a word, so this is a text input. */
export const NUMBER: Notation = {
  inputMode: "decimal",
  write: asText,
  read(text, _before, view) {
    // "1,234" may mean either of two numbers, so its comma stays and it is refused.
    const digits = text.trim().replace(/(?<!^[+-]?[1-9]\d{0,2}(?=,\d{3}$)),/, ".");
    if (/^-?[1-9]\d*$/.test(digits)) return parseJson(digits);
    if (/^[+-]?(\d+\.?|\d*\.\d+)$/.test(digits)) return +digits;
    if (!digits) return null;
    throw new Failure(view.t("Write a number such as 1234.5"));
  },
};
