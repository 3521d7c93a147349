import { dateFormat } from "./intl.ts";
import { type Moment, onVisitorsClock } from "./moment.ts";
import type { Format } from "./value_type.ts";

/** By `format`, or else in the language's own way. */
export function formatMoment(moment: Moment, format: Format = {}): string {
  const date = onVisitorsClock(moment, format);
  if (format.format) return byTokens(date, format.format, format.lang);
  const timeStyle = moment.kind === "day" ? undefined : "short";
  return dateFormat(format.lang, { dateStyle: "medium", timeStyle }).format(date);
}

/** The date's UTC fields by one of Moment's formats. Text in square brackets stays as it is. */
function byTokens(date: Date, format: string, lang?: string): string {
  const hours = date.getUTCHours();
  const numbers: Record<string, number> = {
    M: date.getUTCMonth() + 1,
    D: date.getUTCDate(),
    H: hours,
    h: hours % 12 || 12,
    m: date.getUTCMinutes(),
    s: date.getUTCSeconds(),
    S: date.getUTCMilliseconds(),
    Y: date.getUTCFullYear(),
  };
  const tokens = /\[([^\]]*)\]|YYYY|YY|M{1,4}|d{3,4}|DD?|HH?|hh?|mm?|ss?|SSS|[Aa]|LLL?|LT?/g;
  return format.replace(tokens, (token, literal?: string) => {
    const width = token.length === 3 ? "short" : "long";
    if (literal !== undefined) return literal;
    if (token.startsWith("MMM")) return dateFormat(lang, { month: width }).format(date);
    if (token.startsWith("ddd")) return dateFormat(lang, { weekday: width }).format(date);
    if (token.startsWith("L")) {
      const dateStyle = token === "LT" ? undefined : token === "L" ? "short" : "long";
      const timeStyle = token === "LT" || token === "LLL" ? "short" : undefined;
      return dateFormat(lang, { dateStyle, timeStyle }).format(date);
    }
    if (token === "A") return hours < 12 ? "AM" : "PM";
    if (token === "a") return hours < 12 ? "am" : "pm";
    const digits = String(numbers[token[0]]).padStart(token.length, "0");
    return token === "YY" ? digits.slice(-2) : digits;
  });
}
