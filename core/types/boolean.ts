import { asText } from "../data/json.ts";
import { fold } from "./order.ts";
import { Unreadable, type ValueType } from "./value_type.ts";

/** The words of JSON, of browsers and of spreadsheets in other languages, and what people tick with. */
const YES = "true 1 on yes y t x ja oui si wahr vrai verdadero vero waar".split(" ");
const NO = ["", ..."false 0 off no n f nein nee non falsch faux falso onwaar".split(" ")];
/** How many of the first words are pairs that a service may use. */
const PAIRS = 6;

export const boolean: ValueType<boolean> = {
  read(typed) {
    const word = fold(typed.trim());
    if (YES.includes(word) || NO.includes(word)) return YES.includes(word);
    throw new Unreadable("Enter true or false");
  },
  writeBack(typed, original) {
    const value = boolean.read(typed);
    if (typeof original === "number") return Number(value);
    if (typeof original !== "string" || !original) return value;
    const pair = Math.max(YES.indexOf(fold(original)), NO.indexOf(fold(original)) - 1);
    if (pair < 0 || pair >= PAIRS) return String(value);
    const word = value ? YES[pair] : NO[pair + 1];
    return original === original.toUpperCase() ? word.toUpperCase() : word;
  },
  edit: (value) => String(isTicked(value)),
  show: (value) => String(isTicked(value)),
  sortKey: (value) => Number(isTicked(value)),
};

export function isTicked(value: unknown): boolean {
  return YES.includes(fold(asText(value).trim()));
}
