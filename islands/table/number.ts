import { asText, type View } from "topspin/island";
import type { Column } from "../../modules/pong-table/config.ts";

/** Making a format costs far more than using one. */
const formats = new Map<string, Intl.NumberFormat>();

/** A number in the page's language. Anything else stays as it is. */
export function formatNumber(
  view: View,
  value: unknown,
  { digits, currency }: Pick<Column, "digits" | "currency"> = {},
): string {
  const text = asText(value);
  if (!/^-?\d+(\.\d+)?$/.test(text)) return text;
  const { lang } = view.page.info;
  const key = [lang, digits, currency].join();
  if (!formats.has(key)) {
    if (formats.size > 200) formats.clear();
    formats.set(
      key,
      new Intl.NumberFormat(lang.replace("_", "-"), {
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
