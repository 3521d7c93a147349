import { setImmediate as breathe } from "node:timers/promises";
import { Notation } from "../../../core/csv/notation.ts";
import { asText } from "../../../core/data/json.ts";
import { isEmpty } from "../../../core/data/values.ts";
import { Fingerprints } from "../../../core/store/import/fingerprints.ts";
import { count } from "../../progress.ts";
import type { SourceRequest } from "../source.ts";
import { hexOf } from "./blobs.ts";
import { Profile } from "./profile.ts";
import type { SourceTable } from "./table.ts";

const ROWS_BETWEEN_BREATHS = 2000;

/** The different values of some columns. Rows in which one of them is empty do not count. */
export interface Distinct {
  values: Fingerprints;
  isUnique: boolean;
}

/** A table, and what reading all of it has shown. */
export class Survey {
  readonly profiles: Profile[];
  rowCount = 0;
  readonly #distinct = new Map<string, Distinct>();

  private constructor(readonly table: SourceTable, private readonly request: SourceRequest) {
    const notation = table.notation ?? new Notation({ ...request.options, decimal: "." });
    this.profiles = table.columns.map(() => new Profile(notation));
  }

  static async of(table: SourceTable, request: SourceRequest): Promise<Survey> {
    const survey = new Survey(table, request);
    const { profiles } = survey;
    await survey.walk(
      "Reading",
      (row) => profiles.forEach((profile, at) => profile.observe(row[at])),
    );
    await survey.walk("Finding the types of", (row, number) => {
      survey.rowCount = number;
      profiles.forEach((profile, at) => profile.add(row[at]));
    });
    return survey;
  }

  /** The rows in batches, between which the progress is shown and Ctrl-C is heard. */
  async *batches(activity: string): AsyncGenerator<unknown[][]> {
    const hasBlobs = this.table.columns.some(({ sqlType }) => /blob/i.test(sqlType ?? ""));
    let [batch, total] = [[] as unknown[][], 0];
    for (const row of this.table.rows()) {
      if (batch.push(row) < (hasBlobs ? 10 : ROWS_BETWEEN_BREATHS)) continue;
      yield batch;
      this.request.progress(
        `${activity} ${this.table.name}: ${count(total += batch.length, "row")}`,
      );
      batch = [];
      await breathe();
    }
    yield batch;
  }

  /** Rows are numbered from 1. */
  async walk(activity: string, visit: (row: unknown[], number: number) => void): Promise<void> {
    let number = 0;
    for await (const batch of this.batches(activity)) for (const row of batch) visit(row, ++number);
  }

  async distinct(columns: number[]): Promise<Distinct> {
    const known = this.#distinct.get(columns.join());
    if (known) return known;
    const distinct = { values: new Fingerprints(), isUnique: true };
    await this.walk("Comparing the keys of", (row) => {
      for (const identity of identitiesIn(row, columns)) {
        if (distinct.values.add(identity)) distinct.isUnique = false;
      }
    });
    this.#distinct.set(columns.join(), distinct);
    return distinct;
  }
}

/** What a row's values in these columns are compared by: one text, none, or one for each item. */
export function identitiesIn(row: unknown[], columns: number[]): string[] {
  const values = columns.map((column) => row[column]);
  if (values.some(isEmpty)) return [];
  return Array.isArray(values[0]) ? values[0].map(identityOf) : [values.map(identityOf).join("\0")];
}

/** Data frames write a key as 7.0 in a column that has gaps. */
function identityOf(value: unknown): string {
  return value instanceof Uint8Array
    ? hexOf(value)
    : asText(value).trim().replace(/^(\d+)\.0$/, "$1");
}
