// Finding text. An index only proposes rows; the plain condition decides, so both databases agree.

import { fold } from "../../types/order.ts";
import type { Parameter } from "../database.ts";
import { type Field, isFreeText } from "../field.ts";
import { titleParts } from "../title.ts";
import { readItem } from "../value.ts";
import { valueOf } from "./expression.ts";
import type { Source } from "./source.ts";
import {
  allOf,
  anyOf,
  EVERY_ROW,
  isAmong,
  joined,
  NO_ROW,
  raw,
  run,
  type Sql,
  sql,
} from "./sql.ts";
import { TITLE_DEPTH, titleFields } from "./titles.ts";
import { holds, reachable, refersTo } from "./visible.ts";

/** With more candidates than this, reading the table in its order finds a page sooner. */
const MAX_CANDIDATES = 10_000;
const MAX_TRIGRAMS = 12;

/** Whether one of the fields contains one of the texts. */
export function containing(source: Source, fields: Field[], texts: string[]): Promise<Sql> {
  const folded = [...new Set(texts.map(fold))];
  const parts = folded.filter((text) =>
    !folded.some((other) => other !== text && text.includes(other))
  );
  const condition = anyOf(parts.map((part) => containsIn(source, fields, part)));
  const isIndexed = fields.every((field) => source.table.column(field).folded);
  return narrowed(
    source,
    condition,
    parts.map((part) => isIndexed ? proposing(source, fields, [part]) : undefined),
  );
}

/** Whether each word occurs in a text, is in the title of a reference, or is the key. */
export function searching(source: Source, words: string[]): Promise<Sql> {
  const { key } = source.model.definition;
  const isSearched = (field: Field) =>
    isFreeText(field) || field.type === "select" || field.to || field === key;
  const fields = [...new Set([...source.fields.filter(isSearched), ...titleFields(source)])];
  // "Order 7" finds the lines of that order.
  const fixed = fields.filter(({ to }) => to).flatMap((field) => fixedWords(source.target(field)));
  const telling = words.filter((word) => !fixed.includes(fold(word)));
  return matching(source, fields, telling.length ? telling : words, 0);
}

/** Every record that is called "Order ${id}" has the word "order". */
function fixedWords({ model }: Source): string[] {
  return titleParts(model.definition).flatMap((part) =>
    typeof part === "string" ? fold(part).split(/\s+/) : []
  );
}

async function matching(
  source: Source,
  fields: Field[],
  all: string[],
  depth: number,
): Promise<Sql> {
  const words = all.filter((word) => !fixedWords(source).includes(fold(word)));
  const texts = fields.filter((field) => source.table.column(field).folded);
  const others = await Promise.all(
    words.map((word) => Promise.all(fields.map((field) => otherMatch(source, field, word, depth)))),
  );
  const condition = allOf(
    words.map((word, index) => anyOf([containsIn(source, texts, fold(word)), ...others[index]])),
  );
  // A row has all the words in its own texts, or at least one of them in some other way.
  return narrowed(source, condition, [proposing(source, texts, words.map(fold)), ...others.flat()]);
}

/** A match that is not within the field's own text. Each can use an index. */
async function otherMatch(source: Source, field: Field, word: string, depth: number): Promise<Sql> {
  if (field.to) {
    const target = source.target(field);
    if (!target.isReadable || depth > TITLE_DEPTH) return NO_ROW;
    const isNamed = await matching(target, titleFields(target), [word], depth + 1);
    // What all its titles start with says nothing about a record that refers to it.
    if (isNamed === EVERY_ROW) return NO_ROW;
    return refersTo(source, field, target, allOf([isNamed, reachable(target)]));
  }
  if (field.type === "select") {
    const options = field.options.filter(({ option }) => fold(option).includes(fold(word)));
    return holds(source, field, options.map(({ value }) => value));
  }
  if (isFreeText(field) || field.formula !== undefined) return NO_ROW;
  return holds(source, field, [readItem(field, word.replace(/^#/, ""))]);
}

function containsIn(source: Source, fields: Field[], part: string): Sql {
  const pattern = `%${part.replace(/[!%_]/g, "!$&")}%`;
  return anyOf(fields.map((field) => sql`${textOf(source, field)} LIKE ${pattern} ESCAPE '!'`));
}

/** A number is spelled alike on both databases: up to 15 digits, no exponent and no trailing zeros. */
function textOf(source: Source, field: Field): Sql {
  const { folded, kind } = source.table.column(field);
  if (folded) return source.at(folded);
  const stored = valueOf(source, field);
  if (kind !== "number" && kind !== "decimal") return sql`lower(CAST(${stored} AS TEXT))`;
  const value = sql`(${stored} / ${raw(`1e${field.digits ?? 0}`)})`;
  if (source.session.engine === "postgres") {
    return sql`CAST(trim_scale(CAST(${value} AS NUMERIC)) AS TEXT)`;
  }
  const decimals = sql`max(1, 14 - CAST(substr(printf('%.14e', abs(${value})), 18) AS INTEGER))`;
  const digits = sql`rtrim(rtrim(printf('%.*f', ${decimals}, ${value}), '0'), '.')`;
  return sql`CASE WHEN ${stored} IS NOT NULL THEN ${digits} END`;
}

/** The rows that may have all these parts, by the trigram index; nothing if that cannot tell. */
function proposing(source: Source, fields: Field[], parts: string[]): Sql | undefined {
  if (!fields.length) return NO_ROW;
  const trigrams = [...new Set(parts.flatMap(trigramsOf))];
  if (!trigrams.length) return undefined;
  if (source.session.engine === "postgres") {
    return allOf(parts.map((part) => containsIn(source, fields, part)));
  }
  const index = raw(`"${source.table.nameOf("search")}"`);
  const match = trigrams.map((trigram) => `"${trigram.replaceAll('"', '""')}"`).join(" ");
  return sql`${source.at("topspin_row")} IN (SELECT rowid FROM ${index}(${match}) LIMIT ${
    raw(String(MAX_CANDIDATES + 1))
  })`;
}

function trigramsOf(part: string): string[] {
  const letters = [...part];
  const all = letters.slice(2).map((_, index) => letters.slice(index, index + 3).join(""));
  const step = Math.ceil(all.length / MAX_TRIGRAMS);
  return all.filter((_, index) => (all.length - 1 - index) % step === 0);
}

/** The condition, kept to the rows that any of `proposals` finds, if those are few. */
async function narrowed(
  source: Source,
  condition: Sql,
  proposals: (Sql | undefined)[],
): Promise<Sql> {
  if (condition === EVERY_ROW || condition === NO_ROW || proposals.includes(undefined)) {
    return condition;
  }
  const selects = proposals.filter((proposal) => proposal !== NO_ROW)
    .map((proposal) => sql`SELECT ${source.key} AS found FROM ${source.from} WHERE ${proposal!}`);
  const limit = raw(String(MAX_CANDIDATES + 1));
  const found = await run(source.session, sql`${joined(selects, " UNION ALL ")} LIMIT ${limit}`);
  if (found.length > MAX_CANDIDATES) return condition;
  const keys = [...new Set(found.map(({ found }) => found as Parameter))];
  return allOf([
    isAmong(source.session.engine, source.key, source.table.key.kind, keys),
    condition,
  ]);
}
