import type { Catalog } from "./catalog.ts";
import { translateFilled } from "./filled.ts";

const PLACEHOLDER = /\{(\w+)\}/g;
/** Matching several placeholders takes more than linear time. */
const MAX_LENGTH = 500;

/**
 * Translates messages that hold several values, by the entry that spells out most of one. A
 * `{message}` stands for a further message; other values stay as they are.
 */
export function composedTranslator(catalog: Catalog): (message: string) => string {
  const entries = Object.entries(catalog).flatMap(([text, translation]) => {
    const parts = text.split(PLACEHOLDER);
    const source = parts.map((part, index) =>
      index % 2 ? "(.+?)" : part.replace(/[^\w\s]/g, "\\$&")
    );
    const names = parts.filter((_, index) => index % 2);
    const weight = text.replace(PLACEHOLDER, "").length;
    if (!names.length) return [];
    return { pattern: new RegExp(`^${source.join("")}$`, "s"), names, translation, weight };
  }).sort((a, b) => b.weight - a.weight);
  const translate = (message: string): string => {
    const isComposed = message.length <= MAX_LENGTH && !Object.hasOwn(catalog, message);
    const entry = isComposed && entries.find(({ pattern }) => pattern.test(message));
    if (!entry) return translateFilled(catalog, message);
    const values = entry.pattern.exec(message)!.slice(1);
    return entry.translation.replace(PLACEHOLDER, (_, name) => {
      const value = values[entry.names.indexOf(name)];
      return name === "message" ? translate(value) : value;
    });
  };
  return translate;
}
