import { asText } from "topspin/island";

/** Rows as a spreadsheet opens them. The byte-order mark tells it that the text is UTF-8. */
export function toCsv(lines: unknown[][]): string {
  return `\ufeff${lines.map((values) => `${values.map(field).join(",")}\r\n`).join("")}`;
}

function field(value: unknown): string {
  let text = asText(value);
  // An apostrophe keeps a spreadsheet from running the text as a formula. Text that has one already
  // gets another, since an import takes one off.
  const isNumber = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(text);
  if (!isNumber && /^[\s']*[=+\-@＝＋－＠\t\r]/.test(text)) text = `'${text}`;
  // Some spreadsheets split at semicolons or tabs.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
