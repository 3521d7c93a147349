import { didYouMean } from "../../config/suggest.ts";
import { datetime } from "../../types/datetime.ts";
import { fromUnits, toUnits } from "../../types/decimal.ts";
import type { Filter } from "../definition.ts";
import { type Field, isSortable, kindOf } from "../field.ts";
import { Refusal } from "../refusal.ts";
import { isEmpty, readAs, readItem } from "../value.ts";
import { orderOf, valueOf } from "./expression.ts";
import { containing, searching } from "./search.ts";
import type { Source } from "./source.ts";
import { allOf, anyOf, NO_ROW, raw, type Sql, sql } from "./sql.ts";
import { type Among, holds } from "./visible.ts";

/** What narrows a list or a summary. */
export interface Narrowing {
  /** The values given for a declared filter. */
  valuesOf: (filterId: string) => string[];
  /** `_is`, `_min` and `_max` */
  comparisons?: { field: string; match: "equals" | "min" | "max"; values: string[] }[];
  /** `_q` */
  search?: string;
}

const MAX_VALUES = 100;
const MAX_VALUE_LENGTH = 1000;
const MAX_WORDS = 8;

/**
 * The rows that pass every filter, and whether an index leads to just a few of them. A filter given
 * several times passes any of its values.
 */
export async function filterCondition(
  source: Source,
  { valuesOf, comparisons = [], search = "" }: Narrowing,
): Promise<{ condition: Sql; among: Among; isSearch: boolean }> {
  const given = [
    ...source.model.definition.filters.map((filter) => (
      {
        ...filter,
        fields: filter.fields.filter((field) => source.sees(field)),
        values: valuesOf(filter.id),
      }
    )),
    ...comparisons.map(({ field: id, match, values }) => {
      const field = fieldNamed(source, id, "filter by");
      if (isSortable(field) || (kindOf(field) === "list" && match === "equals")) {
        return { label: field.label, fields: [field], match, values };
      }
      throw new Refusal(400, `Cannot filter by "${id}": its values cannot be compared in that way`);
    }),
  ];
  const filters = given.map((filter) => ({
    ...filter,
    values: filter.values.filter((value) => !isEmpty(value)),
  }))
    .filter(({ fields, values }) => fields.length && values.length);
  const conditions = await Promise.all([
    ...filters.map((filter) => passing(source, filter)),
    found(source, search),
  ]);
  const isLookUp = ({ match, fields: [field] }: (typeof filters)[number]) =>
    match === "equals" && (field.to || field.unique);
  const isSearch = Boolean(search.trim()) || filters.some(({ match }) => match === "contains");
  return {
    condition: allOf(conditions),
    isSearch,
    among: isSearch || filters.some(isLookUp) ? "few" : "many",
  };
}

/** A field that the visitor may not see is refused like one that is not there. */
export function fieldNamed({ fields }: Source, id: string, purpose: string): Field {
  const field = fields.find((field) => field.id === id);
  if (field) return field;
  const hint = didYouMean(id, fields.map((field) => field.id));
  throw new Refusal(400, `Cannot ${purpose} "${id.slice(0, 100)}": there is no such field${hint}`);
}

async function found(source: Source, search: string): Promise<Sql> {
  const words = [...new Set(search.split(/\s+/).filter(Boolean))];
  if (search.length > MAX_VALUE_LENGTH) throw new Refusal(400, "The search is too long");
  if (!words.length) return allOf([]);
  if (readAs({ kind: "text" }, search) === undefined) return NO_ROW;
  // The longest words tell the most.
  return await searching(source, words.sort((a, b) => b.length - a.length).slice(0, MAX_WORDS));
}

async function passing(
  source: Source,
  { label, fields, match, values }: Omit<Filter, "id"> & { values: string[] },
): Promise<Sql> {
  if (values.length > MAX_VALUES || values.some(({ length }) => length > MAX_VALUE_LENGTH)) {
    throw new Refusal(400, `The filter "${label}" is too long`);
  }
  if (match === "contains") {
    const texts = values.flatMap((value) => readAs({ kind: "text" }, value.trim()) as string ?? []);
    return await containing(source, fields, texts);
  }
  return anyOf(
    fields.flatMap((field) =>
      match === "equals"
        ? equalling(source, field, values)
        : values.map((text) => bounded(source, field, match, text))
    ),
  );
}

function equalling(source: Source, field: Field, texts: string[]): Sql {
  if (field.type === "datetime") {
    return anyOf(
      texts.map((text) =>
        allOf([bounded(source, field, "min", text), bounded(source, field, "max", text)])
      ),
    );
  }
  const values = texts.flatMap((text) => readItem(field, text) ?? []);
  if (field.formula === undefined) return holds(source, field, values);
  return source.isAmong(valueOf(source, field), source.table.column(field), values);
}

function bounded(source: Source, field: Field, side: "min" | "max", text: string): Sql {
  const bound = boundOf(field, side, text.trim());
  if (bound === undefined) return NO_ROW;
  const operator = raw(side === "min" ? ">=" : "<=");
  return sql`${orderOf(source, field)} ${operator} ${
    source.table.column(field).encodeOrder(bound)
  }`;
}

function boundOf(field: Field, side: "min" | "max", text: string): unknown {
  if (field.type === "datetime" && readAs({ kind: "date" }, text)) {
    return datetime.read(`${text}T${side === "min" ? "00:00" : "23:59:59.999"}Z`);
  }
  const value = readItem(field, text);
  if (value !== undefined || (field.type !== "decimal" && field.type !== "integer")) return value;
  // A bound may lie between two values of the field: at least 1.005 is at least 1.01.
  const [, cut] = new RegExp(`^(-?\\d+\\.\\d{${field.digits ?? 0}})\\d+$`).exec(text) ?? [];
  const units = toUnits(cut && readItem(field, cut), field.digits ?? 0);
  if (units === undefined) return undefined;
  const step = text.startsWith("-") ? (side === "max" ? -1n : 0n) : side === "min" ? 1n : 0n;
  return fromUnits(units + step, field.digits ?? 0);
}
