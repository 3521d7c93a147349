import { asText, Failure, parseJson, type View } from "topspin/island";
import type { Column } from "../../../modules/pong-table/config.ts";
import type { Notation } from "../editor.tsx";

/** Making a format costs far more than using one. */
const formats = new Map<string, Intl.NumberFormat>();

/** A number in the page's language. Anything else stays as it is. */
export function formatNumber(
  view: View,
  value: unknown,
  { digits, currency }: Column,
): string {
  const text = asText(value);
  if (!/^-?\d+(\.\d+)?$/.test(text)) return text;
  const { lang } = view.page.info;
  const key = [lang, digits, currency].join();
  if (!formats.has(key)) {
    if (formats.size > 200) formats.clear();
    formats.set(
      key,
      new Intl.NumberFormat(lang, {
        style: currency ? "currency" : "decimal",
        currency,
        minimumFractionDigits: digits,
        maximumFractionDigits: digits ?? (currency ? undefined : 20),
        // A number without `digits` may well be a year.
        useGrouping: digits !== undefined || Boolean(currency),
      }),
    );
  }
  return formats.get(key)!.format(text as `${number}`);
}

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
