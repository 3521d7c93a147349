import { setValueAt, type Values } from "../../data/values.ts";
import { Refusal } from "../refusal.ts";
import type { Row } from "../row.ts";
import { readCounters } from "../tables/catalog.ts";
import { valueOf } from "./expression.ts";
import { fieldNamed, filterCondition, type Narrowing } from "./filter.ts";
import { groupOf } from "./groups.ts";
import type { Page } from "./list.ts";
import { counting, type FunctionName, measuring } from "./measures.ts";
import { directed } from "./order.ts";
import { revisionOf } from "./revision.ts";
import type { Source } from "./source.ts";
import { allOf, joined, raw, run, type Sql, sql } from "./sql.ts";
import { referenceOrder, referenceTitles } from "./titles.ts";
import { visible } from "./visible.ts";

export interface SummaryRequest extends Narrowing {
  by: string[];
  /** A count without a field counts rows. */
  measures: { name: FunctionName; field?: string }[];
  /** A name in the reply. Default: the groups. */
  sort?: string;
  descending?: boolean;
  page: Page;
  withTitles?: boolean;
}

const MAX_GROUPS = 4;
const MAX_MEASURES = 50;

export async function readSummary(
  source: Source,
  request: SummaryRequest,
): Promise<{ revision: number; rows: Values[] }> {
  const { session } = source;
  if (request.by.length > MAX_GROUPS || request.measures.length > MAX_MEASURES) {
    throw new Refusal(
      400,
      `Cannot sum up by more than ${MAX_GROUPS} fields, or in more than ${MAX_MEASURES} ways`,
    );
  }
  // Each value is computed once for a row, in an inner query; the outer one knows it by a name.
  const inputs = new Map<string, Sql>([["one", raw("1")]]);
  const input = (name: string, value: Sql) => (inputs.set(name, value), raw(`s.${name}`));
  const groups = request.by.map((written, index) => {
    const group = groupOf(source, written, index);
    const value = input(`g${index}`, group.value);
    const order = group.field.to
      ? referenceOrder(source.target(group.field), value)
      : [...group.order ? [sql`min(${input(`o${index}`, group.order)})`] : [], value];
    return { ...group, name: group.field.id, value, order };
  });
  if (new Set(groups.map(({ name }) => name)).size < groups.length) {
    throw new Refusal(400, "Cannot group by one field twice");
  }
  const asked = request.measures.length ? request.measures : [{ name: "count" as const }];
  const names = [
    ...groups.map(({ name }) => name),
    ...asked.map(({ name, field }) => name === "count" ? name : field),
  ];
  const measures = asked.map(({ name, field: id }, index) => {
    const plain = names[groups.length + index]!;
    const isShared = names.indexOf(plain) !== names.lastIndexOf(plain);
    if (id === undefined) return { name: isShared ? "_count" : plain, ...counting(raw("*")) };
    const field = fieldNamed(source, id, `take the ${name} of`);
    const value = input(`m${source.fields.indexOf(field)}`, valueOf(source, field));
    return { name: isShared ? `${id}_${name}` : plain, ...measuring(source, name, field, value) };
  });

  const revision = await revisionOf(source, await readCounters(session.query));
  const filter = await filterCondition(source, request);
  const inner = sql`SELECT ${named([...inputs])} FROM ${
    joined([source.from, ...groups.flatMap(({ join }) => join ?? [])], " ")
  }
    WHERE ${allOf([filter.condition, visible(source, filter.among)])} ${
    apart(source, [...inputs.values()])
  }`;
  const outputs = named([
    ...groups.map(({ value }, index): Named => [`g${index}`, value]),
    ...measures.flatMap(({ parts }, index) =>
      parts.map((part, at): Named => [`m${index}_${at}`, part])
    ),
  ]);
  const first = [...measures, ...groups].find(({ name }) => name === request.sort)?.order;
  const order = [
    ...[first ?? []].flat().map((term) => directed(term, request.descending)),
    ...groups.flatMap(({ order }) => order).map((term) =>
      directed(term, !first && request.descending)
    ),
  ];
  const grouping = groups.length
    ? sql`GROUP BY ${joined(groups.map(({ value }) => value))} ORDER BY ${joined(order)}`
    : raw("");
  const { limit, offset } = request.page;
  const selected = await run(
    session,
    sql`SELECT ${outputs} FROM (${inner}) AS s ${grouping} LIMIT ${limit} OFFSET ${offset}`,
  );

  const rows = selected.map((values): Row =>
    new Map([
      ...groups.map(({ name, read }, index) => [name, read(values[`g${index}`])] as const),
      ...measures.map(({ name, parts, read }, index) =>
        [name, read(parts.map((_, at) => values[`m${index}_${at}`]))] as const
      ),
    ])
  );
  const titles = request.withTitles &&
    await referenceTitles(source, groups.map(({ field }) => field), rows);
  return {
    revision,
    rows: rows.map((row, index) => nested(row, titles ? titles[index] : undefined)),
  };
}

type Named = [name: string, value: Sql];

function named(values: Named[]): Sql {
  return joined(values.map(([name, value]) => sql`${value} AS ${raw(name)}`));
}

/** Keeps the database from merging the two queries, which would compute a formula for each use. */
function apart({ session }: Source, values: Sql[]): Sql {
  if (!values.some(({ text }) => text.includes("SELECT"))) return raw("");
  return raw(session.engine === "sqlite" ? "LIMIT -1 OFFSET 0" : "OFFSET 0");
}

function nested(row: Row, titles?: Values): Values {
  const record: Values = {};
  for (const [name, value] of row) setValueAt(record, name, value);
  return titles ? { ...record, _titles: titles } : record;
}
