import { basename } from "node:path";
import { SetupError } from "../../../core/config/problem.ts";
import { count } from "../../progress.ts";
import type { Generated, Remarks, SourceRequest } from "../source.ts";
import { collectionFiles } from "./collection.ts";
import { chooseKey, chooseUniqueSets } from "./keys.ts";
import { claim, folderOf } from "./names.ts";
import { openTables } from "./open.ts";
import { namesOf, type Plan } from "./plan.ts";
import { presentPlans } from "./present.ts";
import { findReferences } from "./references.ts";
import { Survey } from "./survey.ts";
import type { SourceTable } from "./table.ts";

/** A collection has at most 200 fields, of which one may number the rows. */
const MAX_COLUMNS = 199;

/** Collections, with their rows as seeds, from CSV, JSON and SQLite files. */
export async function fromData(request: SourceRequest): Promise<Generated> {
  const source = basename(request.location);
  if (request.upstream) throw new SetupError(`Cannot use --upstream: ${source} describes no API`);
  try {
    return await generate(request);
  } catch (error) {
    if (Reflect.get(error as Error, "code") !== "ERR_SQLITE_ERROR") throw error;
    throw new SetupError(`Cannot read ${source}: ${(error as Error).message}`);
  }
}

async function generate(request: SourceRequest): Promise<Generated> {
  const remarks: Remarks = { guessed: [], leftOut: [] };
  // The start page has that name.
  const names = new Set(["main"]);
  const plans: Plan[] = [];
  for (const table of openTables(request, remarks).filter((table) => fits(table, remarks))) {
    const name = claim(folderOf(table.name), names);
    if ([...request.taken].some((taken) => taken.toLowerCase() === name)) {
      throw new SetupError(`Cannot add ${table.name}: the site has svc/${name} already`);
    }
    plans.push({ name, survey: await Survey.of(table, request), unique: [], references: [] });
  }
  if (!plans.length) {
    const reasons = remarks.leftOut.map((line) => `\n  Left out: ${line}`).join("");
    throw new SetupError(`Cannot read ${basename(request.location)}: found no table${reasons}`);
  }
  const all = [...plans, ...await presentPlans(request)];
  for (const plan of plans) await chooseKey(plan, all, remarks);
  for (const plan of plans) await findReferences(plan, all, remarks);
  for (const plan of plans) await chooseUniqueSets(plan, remarks);
  const files: Generated["files"] = new Map();
  for (const plan of plans) {
    for (const [path, content] of await collectionFiles(plan, request.access, remarks)) {
      files.set(path, content);
    }
  }
  const guessed = remarks.guessed.sort((a, b) => a.split(":")[0].localeCompare(b.split(":")[0]));
  return { files, made: plans.map(summaryOf), guessed, leftOut: remarks.leftOut };
}

function fits({ name, columns }: SourceTable, remarks: Remarks): boolean {
  if (columns.length > MAX_COLUMNS) {
    throw new SetupError(
      `Cannot read ${name}: found ${columns.length} columns, wanted at most ${MAX_COLUMNS}`,
    );
  }
  if (!columns.length) remarks.leftOut.push(`${name}: it has no columns`);
  return columns.length > 0;
}

function summaryOf(plan: Plan): string {
  const { name, key, survey: { rowCount, table } } = plan;
  const identified = key === undefined ? "numbered" : `key ${namesOf(plan, [key])}`;
  return `svc/${name}: ${count(rowCount, "row")}, ${
    count(table.columns.length, "field")
  }, ${identified}`;
}
