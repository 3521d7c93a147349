import { asText } from "topspin/island";

/** A `day` and a `clock` time are the same everywhere. The others are instants. */
export interface Moment {
  kind: "day" | "clock" | "instant" | "epoch";
  /** For a day or a clock time, its UTC fields are the ones meant. */
  date: Date;
}

export function momentOf(value: unknown, cellType: string): Moment | undefined {
  const text = asText(value).trim().replace(" ", "T");
  let moment: Moment | undefined;
  if (/^-?\d+(\.\d+)?$/.test(text)) {
    moment = { kind: "epoch", date: new Date(Number(text) * (cellType === "date" ? 1000 : 1)) };
  } else if (/^\d{4}-\d\d-\d\d$/.test(text)) moment = { kind: "day", date: new Date(text) };
  else if (/^\d{4}-\d\d-\d\dT[\d:.]+$/.test(text)) {
    moment = { kind: "clock", date: new Date(`${text}Z`) };
  } else if (/^\d{4}-\d\d-\d\dT/.test(text)) moment = { kind: "instant", date: new Date(text) };
  return moment && !isNaN(+moment.date) ? moment : undefined;
}

/** Making a format costs far more than using one. */
const formats = new Map<string, Intl.DateTimeFormat>();

/** The date's UTC fields in a language's own way. */
export function localised(date: Date, lang: string, options: Intl.DateTimeFormatOptions): string {
  const key = lang + JSON.stringify(options);
  if (!formats.has(key)) {
    if (formats.size > 200) formats.clear();
    formats.set(
      key,
      new Intl.DateTimeFormat(lang, { ...options, timeZone: "UTC" }),
    );
  }
  return formats.get(key)!.format(date);
}

/** The date's UTC fields by one of Moment's formats. Text in square brackets stays as it is. */
export function formatDate(date: Date, format: string, lang: string): string {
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
    if (token.startsWith("MMM")) return localised(date, lang, { month: width });
    if (token.startsWith("ddd")) return localised(date, lang, { weekday: width });
    if (token.startsWith("L")) {
      const dateStyle = token === "LT" ? undefined : token === "L" ? "short" : "long";
      const timeStyle = token === "LT" || token === "LLL" ? "short" : undefined;
      return localised(date, lang, { dateStyle, timeStyle });
    }
    if (token === "A") return hours < 12 ? "AM" : "PM";
    if (token === "a") return hours < 12 ? "am" : "pm";
    const digits = String(numbers[token[0]]).padStart(token.length, "0");
    return token === "YY" ? digits.slice(-2) : digits;
  });
}
