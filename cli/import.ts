import { ConfigError, errorsAmong, SetupError } from "../core/config/problem.ts";
import { didYouMean } from "../core/config/suggest.ts";
import { openSite } from "../core/site/site.ts";
import { findCollections } from "../core/store/discover.ts";
import type { Declared } from "../core/store/model/model.ts";
import { ImportError } from "../core/store/import/error.ts";
import { fileOnDisk, type RowFile } from "../core/store/import/row_file.ts";
import { Refusal, UnavailableError } from "../core/store/refusal.ts";
import { openStore } from "../core/store/store.ts";
import { importFile } from "../core/store/import/import_file.ts";
import { fromCaller } from "./arguments.ts";
import { type Command, SITE_FLAG } from "./command.ts";
import { importOptionsOf, READING_FLAGS } from "./import_flags.ts";
import { count, startProgress } from "./progress.ts";

export const importRows: Command = {
  summary: "Adds the rows of a CSV or JSON file to a collection: all of them, or none.",
  operands: ["COLLECTION", "FILE"],
  flags: {
    site: SITE_FLAG,
    ...READING_FLAGS,
    skip: { value: "COLUMNS", help: "Columns to leave out, separated by commas" },
    preview: { help: "Check the file, and store nothing" },
  },
  async run({ flags, operands: [written, path], site: folder }) {
    const options = { ...importOptionsOf(flags), isPreview: flags.preview !== undefined };
    const site = openSite(folder);
    const { declared, problems } = findCollections(site.root);
    if (errorsAmong(problems).length) throw new ConfigError(problems);
    const { name } = collectionNamed(written, declared);
    const file = fileAt(path);
    const store = await openStore(site, declared);
    const collection = store.collections.find((collection) => collection.name === name)!;
    try {
      const { rowCount, findings } = await withProgress((onProgress, signal) =>
        importFile(collection, file, { ...options, onProgress, signal })
      );
      if (findings.faultCount) throw new ImportError(path, findings.faults, findings.faultCount);
      const verb = options.isPreview ? "Would import" : "Imported";
      console.log(`${verb} ${rowCount} ${rowCount === 1 ? "row" : "rows"} into ${name}`);
      for (const line of [...findings.skippedLines, ...findings.notes]) console.log(`  ${line}`);
    } catch (error) {
      if (!(error instanceof UnavailableError || error instanceof Refusal)) throw error;
      const cause = error instanceof Refusal ? "" : "the database is not available: ";
      throw new SetupError(`Cannot import ${path}: ${cause}${error.message}`);
    } finally {
      await store.close();
    }
  },
};

/** The first Ctrl-C lets the import take its rows out again. A second leaves that to the next. */
async function withProgress<Result>(
  work: (onProgress: (share: number, rows: number) => void, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  using progress = startProgress();
  const stop = new AbortController();
  const interrupt = () => {
    if (stop.signal.aborted) Deno.exit(130);
    console.error("Stopping. Please wait while the rows so far are taken out again");
    stop.abort(new SetupError("Stopped, so no row was stored"));
  };
  Deno.addSignalListener("SIGINT", interrupt);
  try {
    return await work((share, rows) => {
      const percent = `${Math.floor(100 * share)}%`;
      progress.show(
        rows ? `Importing: ${percent}, ${count(rows, "row")}` : `Looking over the file: ${percent}`,
      );
    }, stop.signal);
  } finally {
    Deno.removeSignalListener("SIGINT", interrupt);
  }
}

/** A shell completes the name to its folder, so `svc/orders/` is taken too. */
function collectionNamed(written: string, declared: Declared[]): Declared {
  const path = written.replaceAll("\\", "/").replace(/^\.\/|\/$/g, "");
  const found = declared.find(({ name }) => name === path) ??
    declared.find(({ name }) => `svc/${name}` === path);
  if (found) return found;
  const names = declared.map(({ name }) => name);
  const hint = didYouMean(path, names) || `. The site has ${names.join(", ") || "none"}`;
  throw new SetupError(`There is no collection "${written}"${hint}`);
}

function fileAt(path: string): RowFile {
  try {
    return fileOnDisk(path, fromCaller(path));
  } catch (error) {
    if (error instanceof ImportError) throw error;
    const reason = error instanceof Deno.errors.NotFound
      ? "no such file"
      : (error as Error).message;
    throw new SetupError(`Cannot read ${path}: ${reason}`);
  }
}
