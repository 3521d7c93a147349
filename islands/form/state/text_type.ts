import { asText, textType } from "topspin/island";
import type { FieldType } from "../types/feature.ts";

/** The one type of field that every form has. */
export const TEXT: FieldType = {
  texts({ type, hidden, rows }, value) {
    const text = textType.edit(value);
    if (hidden || rows || type === "text") return [text];
    // As a browser tidies them, or a post without JavaScript would pass for an edit.
    if (type === "color") return [/^#[\da-f]{6}$/i.test(text) ? text.toLowerCase() : "#000000"];
    return [(/email|url/.test(type) ? text.trim() : text).replaceAll("\n", " ")];
  },
  value: (_field, [text], original) => textType.writeBack(text, original),
};

/** Whether two lists hold the same texts, in any order, once HTML has carried them. */
export function isSame(some: string[] = [], others: string[] = []): boolean {
  const carried = (texts: string[]): string =>
    asText(texts.map((text) => text.toWellFormed().replaceAll("\0", "\ufffd")).sort());
  return carried(some) === carried(others);
}
