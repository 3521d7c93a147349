import { parse } from "node:path";
import { isValues, own, type Values } from "../../../core/data/values.ts";
import { ImportError } from "../../../core/store/import/error.ts";
import type { FileText } from "../../../core/store/import/file_text.ts";
import { isJsonLines, jsonItems, parseWhole } from "../../../core/store/import/json_list.ts";
import type { Remarks } from "../source.ts";
import type { SourceTable } from "./table.ts";

/** An object with more members than this is a map, and stays one value. */
const MAX_NESTED_FIELDS = 30;
const MAX_NESTING = 3;

/** A list is one table. An object, such as a mock server's database, has one for each list in it. */
export function jsonTables(text: FileText, remarks: Remarks): SourceTable[] {
  const { name } = text.file;
  if (isJsonLines(text) || !/^\s*\{/.test(text.start)) {
    return [tableOf(name, parse(name).name, () => jsonItems(text).map(({ value }) => value))];
  }
  const members = Object.entries(parseWhole(text) as Values);
  const lists = members.filter(([, list]) => Array.isArray(list) && list.every(isValues));
  const others = members.filter((member) => !lists.includes(member)).map(([key]) => key);
  if (others.length) remarks.leftOut.push(`${name}: ${listed(others)} (no list of objects)`);
  return lists.map(([key, list]) => {
    const isWrapper = lists.length === 1 && /^(data|rows|items|results|records|value)$/i.test(key);
    return tableOf(name, isWrapper ? parse(name).name : key, () => list as unknown[]);
  });
}

function listed(names: string[]): string {
  return names.slice(0, 10).join(", ") + (names.length > 10 ? ", …" : "");
}

/** The members that a place in the rows has had, as long as it has only held objects. */
interface Nesting {
  members: Map<string, Nesting>;
  isValue?: boolean;
}

function tableOf(file: string, name: string, items: () => Iterable<unknown>): SourceTable {
  const root: Nesting = { members: new Map() };
  let row = 0;
  for (const item of items()) {
    row++;
    if (isValues(item)) learn(root, item, 0);
    else throw new ImportError(file, [{ row, message: "Found no object, wanted values by field" }]);
  }
  const paths = pathsIn(root, []);
  return {
    name,
    columns: paths.map((path) => ({ name: path.join("."), path })),
    *rows() {
      const step = (value: unknown, key: string) => isValues(value) ? own(value, key) : null;
      for (const item of items()) yield paths.map((path) => path.reduce(step, item) ?? null);
    },
  };
}

function learn(nesting: Nesting, value: unknown, depth: number): void {
  if (value === null || nesting.isValue) return;
  const isWide = depth > 0 && nesting.members.size > MAX_NESTED_FIELDS;
  if (!isValues(value) || depth === MAX_NESTING || isWide) return void (nesting.isValue = true);
  for (const key of Object.keys(value)) {
    if (!nesting.members.has(key)) nesting.members.set(key, { members: new Map() });
    learn(nesting.members.get(key)!, value[key], depth + 1);
  }
}

function pathsIn({ members, isValue }: Nesting, path: string[]): string[][] {
  const isLeaf = isValue || !members.size || members.size > MAX_NESTED_FIELDS;
  if (path.length && isLeaf) return [path];
  return [...members].flatMap(([key, inner]) => pathsIn(inner, [...path, key]));
}
