import type { Values } from "../../core/data/values.ts";
import { composedTranslator } from "../../core/i18n/composed.ts";
import { kindOf } from "../../core/store/field.ts";
import { importFile, type Outcome } from "../../core/store/import/import_file.ts";
import { readOptions } from "../../core/store/import/options.ts";
import { Pace } from "../../core/store/import/pace.ts";
import { fileInMemory } from "../../core/store/import/row_file.ts";
import type { Source } from "../../core/store/read/source.ts";
import { referenceTitles } from "../../core/store/read/titles.ts";
import { Refusal } from "../../core/store/refusal.ts";
import type { Row } from "../../core/store/row.ts";
import { Upload } from "../../core/store/upload.ts";
import type { Call } from "./call.ts";
import { json } from "./reply.ts";

/** An import takes about half of the thread, in turns so short that a page hardly notices. */
const TURN_MILLISECONDS = 2;

/** The columns that this visitor's file may bring. */
export function describeImport({ c, collection, visitor }: Call): Response {
  const columns = collection.definitionFor(visitor).fields
    .filter((field) => !field.readOnly && kindOf(field) !== "file")
    .map(({ id, label, required, defaultVal }) => ({
      id,
      label,
      required: required && defaultVal === undefined,
    }));
  return json(c, { columns });
}

export async function answerImport(call: Call): Promise<Response> {
  const { c, collection, visitor, query, textsOf } = call;
  const form = await c.req.raw.formData().catch(() => undefined);
  const file = form?.get("file");
  if (!(file instanceof File) || (!file.name && !file.size)) {
    throw new Refusal(400, "Choose a file");
  }
  const valuesOf = (name: string) =>
    [...query.getAll(name), ...form!.getAll(name)].filter((value) => typeof value === "string");
  const read = readOptions(valuesOf);
  if (!("options" in read)) {
    throw new Refusal(400, `Cannot use the option "${read.name}": ${read.complaint}`);
  }
  const isPreview = valuesOf("preview").some((value) => !/^(0|false)$/.test(value));
  const outcome = await importFile(collection, fileInMemory(file.name, await file.bytes()), {
    ...read.options,
    visitor,
    isPreview,
    pace: new Pace(TURN_MILLISECONDS, TURN_MILLISECONDS),
  });
  const isSound = !outcome.findings.faultCount;
  const reply = {
    stored: isSound && !isPreview,
    rows: await shownRows(collection.source(visitor), outcome.firstRows),
    ...described(outcome, composedTranslator(await textsOf(c) ?? {})),
  };
  return json(c, reply, isPreview ? 200 : isSound ? 201 : 422);
}

async function shownRows(source: Source, rows: Row[]): Promise<Values[]> {
  const titles = await referenceTitles(source, source.fields, rows);
  return rows.map((row, index) => ({
    ...Object.fromEntries(
      [...row].map(([id, value]) => [id, value instanceof Upload ? value.name : value]),
    ),
    _titles: titles[index],
  }));
}

function described(
  { rowCount, columns, findings }: Outcome,
  say: (text: string) => string,
) {
  const { skipped, notes, faults, faultCount } = findings;
  return {
    count: rowCount,
    columns: [...columns].map(([heading, field]) => ({
      heading,
      field: field?.id,
      label: field?.label,
    })),
    skipped: skipped.map((run) => ({ ...run, reason: say(run.reason) })),
    notes: notes.map(say),
    problems: faults.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)).map((fault) => ({
      ...fault,
      message: say(fault.message),
    })),
    problemCount: faultCount,
    error: faultCount ? say("Nothing was imported. Please mend the file") : undefined,
  };
}
