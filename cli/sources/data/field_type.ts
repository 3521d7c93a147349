// The narrowest type that holds every value of a column unchanged.

import { asText } from "../../../core/data/json.ts";
import { exactNumber } from "../../../core/data/long_decimal.ts";
import type { Values } from "../../../core/data/values.ts";
import { tickIn } from "../../../core/store/import/cells.ts";
import { dataUrl, hexOf } from "./blobs.ts";
import { wordsIn } from "./names.ts";
import { MAX_CHOICES, type Profile, type Spelling } from "./profile.ts";
import type { SourceColumn } from "./table.ts";

export interface Typed {
  /** What `collection.json` says of the field's type. */
  keys: Values;
  /** A value that is not empty, as the seed holds it. */
  convert(value: unknown): unknown;
  /** What the author should know. */
  remark?: string;
}

export interface Evidence {
  column: SourceColumn;
  profile: Profile;
  /** Whether the source has no types, so that "12" may be a number. */
  isAllText: boolean;
  /** Whether it identifies records. */
  isKey: boolean;
  /** Whether it is unique, alone or with others. */
  isUnique: boolean;
}

const NAMES = {
  code: /\b(zip|zipcode|postal|postcode|plz|extension|isbn|ean|iban|barcode|version|pin)\b/,
  phone: /\b(phone|telephone|tel|telefon|fax|mobile)\b/,
  price: /\b(price|cost|salary|wage|fee|freight|revenue|balance|budget|preis|betrag)$/,
  amount: /\b(amount|total|subtotal|tax|paid|sum|net|gross|price|cost|value|rate)\b/,
  flag: /^(is|has|can) |(ed|active|flag|paid|done|visible|public|admin|aktiv)$/,
  open:
    /(name|city|town|country|region|state|address|street|title|notes?|comment|description|code|path|id)$/,
};
const CURRENCIES: Record<string, string> = {
  "€": "EUR",
  "$": "USD",
  "£": "GBP",
  "¥": "JPY",
  "₹": "INR",
};
const LONG_TEXT = 120;
const MAX_DIGITS = { all: 18, decimals: 12 };
const MEGABYTE = 1024 * 1024;

export function typeOf(evidence: Evidence): Typed {
  const { profile: { kinds, filled } } = evidence;
  if (!filled) return declaredType(evidence);
  if (kinds.has("bytes")) return asFile(evidence);
  if (kinds.has("list") || kinds.has("object")) return asStructure(evidence);
  return asTick(evidence) ?? asNumber(evidence) ?? asSpelled(evidence) ?? asChoice(evidence) ??
    asPlainText(evidence);
}

function isNamed({ column }: Evidence, kind: keyof typeof NAMES): boolean {
  return NAMES[kind].test(wordsIn(column.name).join(" "));
}

function declaredType({ column: { sqlType = "", choices }, isKey, isUnique }: Evidence): Typed {
  const types = {
    checkbox: /bool|^bit$/i,
    integer: /int/i,
    decimal: /dec|numeric|money/i,
    number: /real|floa|doub/i,
    datetime: /datetime|timestamp/i,
    date: /date/i,
    file: /blob/i,
  };
  const type = Object.entries(types).find(([, pattern]) => pattern.test(sqlType))?.[0];
  if (isKey && type !== "integer" && type !== "date") return { keys: {}, convert: asText };
  if (isUnique && (type === "file" || type === "checkbox")) return { keys: {}, convert: asText };
  const digits = type === "decimal" ? scaleOf(sqlType) : undefined;
  return { keys: choices ? { options: choices } : { type, digits }, convert: (value) => value };
}

function scaleOf(sqlType: string): number | undefined {
  const scale = /,\s*(\d+)\s*\)/.exec(sqlType)?.[1];
  return scale ? Math.min(+scale, MAX_DIGITS.decimals) : undefined;
}

function asFile(
  { column, profile: { areImages, longest, kinds }, isKey, isUnique }: Evidence,
): Typed {
  const isId = longest <= 32 && /id$|hash$/i.test(column.name);
  if (isKey || isUnique || isId) {
    const convert = (value: unknown) => value instanceof Uint8Array ? hexOf(value) : asText(value);
    return { keys: {}, convert, remark: "its bytes are written in hexadecimal" };
  }
  const maxBytes = longest > 10 * MEGABYTE ? Math.ceil(longest / MEGABYTE) * MEGABYTE : undefined;
  const bytesOf = (value: unknown) =>
    value instanceof Uint8Array ? value : new TextEncoder().encode(asText(value));
  return {
    keys: { type: areImages && kinds.size === 1 ? "image" : "file", maxBytes },
    convert: (value) => dataUrl(bytesOf(value), wordsIn(column.name).join("-") || "file"),
  };
}

function asStructure({ profile: { kinds, areItemsWords, distinct } }: Evidence): Typed {
  const convert = (value: unknown) => value;
  if (kinds.size === 1 && kinds.has("list") && areItemsWords && distinct.size <= MAX_CHOICES) {
    return { keys: { options: [...distinct].sort(), multiple: true }, convert };
  }
  return { keys: { type: "json" }, convert, remark: "kept as JSON, which pages do not edit" };
}

function asTick(evidence: Evidence): Typed | undefined {
  const { profile: { distinct, empty, kinds }, column, isKey, isUnique } = evidence;
  const words = [...distinct];
  const ticks = words.map(tickIn);
  if (isKey || isUnique || column.choices || ticks.includes(undefined) || words.length > 4) {
    return undefined;
  }
  // A tick has no third state for "unknown".
  if (empty && ticks.includes(false)) return undefined;
  const isClear = kinds.has("boolean") || /bool|^bit$/i.test(column.sqlType ?? "") ||
    isNamed(evidence, "flag") || words.every((word) => /^(true|false|yes|ja|nein)$/i.test(word)) ||
    (words.every((word) => /\D/.test(word)) &&
      (new Set(ticks).size > 1 || /^x$/i.test(words.join())));
  return isClear
    ? { keys: { type: "checkbox" }, convert: (value) => tickIn(asText(value)) }
    : undefined;
}

function asNumber(evidence: Evidence): Typed | undefined {
  const { profile: { kinds, spellings, numbers, readers }, column, isAllText, isKey } = evidence;
  const { whole, decimals, hasPadding, fitDoubles, sign } = numbers;
  const { sqlType = "" } = column;
  if (kinds.has("boolean") || !spellings.has("number") || (sign && !CURRENCIES[sign])) {
    return undefined;
  }
  const isMoney = !isKey &&
    (Boolean(sign) || /money/i.test(sqlType) || isNamed(evidence, "price") ||
      (decimals > 0 && isNamed(evidence, "amount")));
  if (kinds.has("text")) {
    // Where a source has numbers, it had a reason to write these as text; for money, to be exact.
    const isCode = isNamed(evidence, "code") || isNamed(evidence, "phone");
    if (isCode || (!isAllText && !(isMoney && decimals)) || (isKey && decimals)) return undefined;
  }
  const convert = (value: unknown) =>
    typeof value === "string" ? exactNumber(String(readers.number!.read(value).value)) : value;
  const digits = Math.max(decimals, scaleOf(sqlType) ?? (isMoney ? 2 : 0));
  const isExact = isMoney || hasPadding || !fitDoubles || /dec|numeric/i.test(sqlType);
  if (
    isExact && !isKey && digits && digits <= MAX_DIGITS.decimals && whole + digits <= MAX_DIGITS.all
  ) {
    return { keys: { type: "decimal", digits, currency: CURRENCIES[sign] }, convert };
  }
  const isReal = /real|floa|doub/i.test(sqlType) && fitDoubles && !isKey;
  if (!decimals && whole <= 19 && !isReal) return { keys: { type: "integer" }, convert };
  return fitDoubles && !sign && !isKey ? { keys: { type: "number" }, convert } : undefined;
}

function asSpelled(evidence: Evidence): Typed | undefined {
  const { profile: { kinds, spellings, readers, notes }, column, isKey } = evidence;
  const types: Spelling[] = ["date", "datetime", "email", "url"];
  if (column.isCreationTime) types.unshift("datetime");
  if (isNamed(evidence, "phone")) types.push("tel");
  const type = types.find((type) => spellings.has(type) && !(isKey && type === "datetime"));
  if (!type || kinds.size > 1 || !kinds.has("text") || isNamed(evidence, "code")) return undefined;
  const convert = (value: unknown) => readers[type]?.read(asText(value)).value ?? value;
  return { keys: { type }, convert, remark: notes.get(type) };
}

function asChoice(evidence: Evidence): Typed | undefined {
  const {
    profile: { distinct, filled, longest, hasOuterSpace, hasLineBreak, hasUnstorable, doubts },
    column,
    isKey,
  } = evidence;
  const found = [...distinct];
  if (isKey || hasOuterSpace || hasLineBreak || hasUnstorable || doubts.size) return undefined;
  if (found.length <= MAX_CHOICES && found.every((value) => column.choices?.includes(value))) {
    return { keys: { options: column.choices }, convert: asText };
  }
  const areFew = found.length > 1 && found.length <= MAX_CHOICES && filled >= 2 * found.length;
  const areWords = longest <= 30 && found.every((value) => /\p{L}/u.test(value)) &&
    new Set(found.map((value) => value.normalize())).size === found.length;
  if (!areFew || !areWords || isNamed(evidence, "open")) return undefined;
  return {
    keys: { options: found.sort(new Intl.Collator("en", { numeric: true }).compare) },
    convert: asText,
  };
}

function asPlainText({ profile, isKey }: Evidence): Typed {
  const isLong = !isKey && (profile.hasLineBreak || profile.longest > LONG_TEXT);
  const [doubt] = profile.doubts.values();
  const remark = profile.hasUnstorable
    ? "characters that no text can hold, such as NUL, became \ufffd"
    : doubt && `kept as text. ${doubt}`;
  const convert = (value: unknown) => asText(value).toWellFormed().replaceAll("\0", "\ufffd");
  return { keys: { type: isLong ? "longtext" : undefined }, convert, remark };
}
