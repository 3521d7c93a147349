// A file becomes checked rows, which are stored all together or not at all.

import { Findings } from "../../csv/findings.ts";
import type { Collection } from "../collection.ts";
import type { Definition } from "../definition.ts";
import type { Field } from "../field.ts";
import type { Visitor } from "../model/permissions.ts";
import type { Row } from "../row.ts";
import { inBatches } from "./batches.ts";
import { checkedRows } from "./checked_rows.ts";
import { fileDirectory, joined, storedDirectory } from "./directory.ts";
import { ImportError } from "./error.ts";
import { FileRows } from "./file_rows.ts";
import { reserveNumbers } from "./numbering.ts";
import type { ImportOptions } from "./options.ts";
import type { Pace } from "./pace.ts";
import { makeWayForImport, PendingImport } from "./pending.ts";
import type { RowFile } from "./row_file.ts";
import type { RowSource } from "./source.ts";
import { checkDuplicates, storeBatch } from "./store_batch.ts";

export interface ImportRequest extends ImportOptions {
  /** Without one, the site's owner imports. */
  visitor?: Visitor;
  /** Checks everything, and stores nothing. */
  isPreview?: boolean;
  pace?: Pace;
  signal?: AbortSignal;
  onProgress?(share: number, rowCount: number): void;
}

/** The rows are stored unless there is a fault in `findings`. */
export interface Outcome {
  /** The sound rows. */
  rowCount: number;
  firstRows: Row[];
  columns: RowSource["columns"];
  findings: Findings;
}

const FIRST_ROWS = 10;
/** Thrown to end a transaction without a trace. */
const ROLL_BACK = Symbol();

export async function importFile(
  collection: Collection,
  file: RowFile,
  request: ImportRequest = {},
): Promise<Outcome> {
  const { visitor, isPreview, signal } = request;
  const outcome: Outcome = {
    rowCount: 0,
    firstRows: [],
    columns: new Map(),
    findings: new Findings(),
  };
  const definition = importable(collection.definitionFor(visitor));
  const computed = definition.fields.filter(({ formula, auto }) =>
    formula !== undefined || (auto && visitor)
  );
  try {
    const rows = await FileRows.open(definition, file, {
      ...request,
      skip: [...request.skip ?? [], ...computed.map(({ id }) => id)],
      onProgress(share) {
        signal?.throwIfAborted();
        request.onProgress?.(share, outcome.rowCount);
      },
    });
    outcome.columns = rows.source.columns;
    await makeWayForImport(collection);
    await reserveNumbers(collection, rows, isPreview);
    await storeRows(collection, rows, outcome, request);
  } catch (error) {
    if (!(error instanceof ImportError)) throw error;
    for (const fault of error.faults) outcome.findings.fault(fault);
  }
  return outcome;
}

/** What is not the visitor's to set cannot be asked of their file. */
function importable(definition: Definition): Definition {
  const fields = definition.fields.map((field) =>
    field.readOnly ? { ...field, required: false } : field
  );
  return { ...definition, fields };
}

async function storeRows(
  collection: Collection,
  rows: FileRows,
  outcome: Outcome,
  { visitor, isPreview, signal }: ImportRequest,
): Promise<void> {
  const { findings } = outcome;
  const source = collection.source(visitor);
  const own = fileDirectory(rows);
  const directoryFor = ({ id }: Field) => {
    const target = source.target(collection.definition.fields.find((field) => field.id === id)!);
    const stored = storedDirectory(target);
    return target.model === collection.model ? joined(own, stored) : stored;
  };
  using pending = new PendingImport(collection);
  try {
    for await (const { batch, isLast } of inBatches(checkedRows(rows, findings, directoryFor))) {
      signal?.throwIfAborted();
      const shown = batch.slice(0, FIRST_ROWS - outcome.firstRows.length);
      outcome.firstRows.push(...shown.map(({ values }) => new Map(values)));
      outcome.rowCount += batch.length;
      if (findings.faultCount || !batch.length) {
        await checkDuplicates(source, batch, findings);
        continue;
      }
      // A file of one batch needs no hiding.
      if (!isLast && !isPreview && !pending.hasBegun) await pending.begin();
      await collection.write(async (writer) => {
        if (pending.hasBegun) await pending.confirm(writer);
        await storeBatch(writer, batch, { findings, own, importId: pending.id });
        if (isPreview || findings.faultCount) throw ROLL_BACK;
        if (!pending.hasBegun) writer.publish(batch.length);
      }, visitor).catch((error) => {
        if (error !== ROLL_BACK) throw error;
      });
    }
    if (pending.hasBegun && !findings.faultCount) await pending.publish(outcome.rowCount);
  } finally {
    // If the database is away, the rows stay hidden and are swept out later.
    if (pending.hasBegun) await pending.withdraw().catch(() => {});
  }
}
