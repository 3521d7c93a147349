import { existsSync, rmSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { SetupError } from "../core/config/problem.ts";
import { openFolder, openSite } from "../core/site/site.ts";
import type { Database } from "../core/store/database.ts";
import { openDatabase } from "../core/store/engines/open.ts";
import { Refusal, UnavailableError } from "../core/store/refusal.ts";
import { fromCaller } from "./arguments.ts";
import { type Command, SITE_FLAG } from "./command.ts";

const SERVED_FOLDERS = ["static", "svc", "layouts", "i18n"];

export const backup: Command = {
  summary: "Writes a site's records, files, history and accounts to one file, while it runs.",
  operands: ["FILE"],
  flags: { site: SITE_FLAG, replace: { help: "Overwrite FILE if it is there" } },
  async run({ operands: [name], flags, site }) {
    const path = fromCaller(name);
    checkTarget(path, openFolder(site), flags.replace !== undefined);
    const { backUp } = await import("../core/backup/backup.ts");
    // A backup that breaks off must not pass for one, or take the place of one.
    const partial = `${path}.${Deno.pid}.partial`;
    try {
      const tally = await withDatabase(
        site,
        "back up",
        (database) => backUp(database, (bytes) => save(partial, bytes)),
      );
      await Deno.rename(partial, path);
      console.log(`Wrote ${tally} to ${name}`);
    } finally {
      rmSync(partial, { force: true });
    }
  },
};

export const restore: Command = {
  summary: "Fills a site's database, SQLite or PostgreSQL, from a backup.",
  operands: ["FILE"],
  flags: { site: SITE_FLAG, replace: { help: "Delete what the database holds now" } },
  async run({ operands: [name], flags, site }) {
    const { restore } = await import("../core/backup/restore.ts");
    const { readable } = await Deno.open(fromCaller(name));
    const options = { replace: flags.replace !== undefined };
    const { tally, made } = await withDatabase(
      site,
      "restore",
      (database) => restore(database, readable, options),
    );
    console.log(`Restored ${tally}, as of ${made}`);
  },
};

/** Resolves once the bytes are on disk. `file.writable` would hold some back until it closes. */
async function save(path: string, bytes: ReadableStream<Uint8Array>): Promise<void> {
  using file = await Deno.open(path, { write: true, createNew: true, mode: 0o600 });
  for await (let rest of bytes) {
    while (rest.length) rest = rest.subarray(await file.write(rest));
  }
  await file.sync();
}

function checkTarget(path: string, root: string, replace: boolean): void {
  if (existsSync(path) && !replace) {
    throw new SetupError(
      `Cannot write ${path}: it is there. Choose another name, or pass --replace`,
    );
  }
  if (!existsSync(dirname(path))) {
    throw new SetupError(`Cannot write ${path}: there is no such folder`);
  }
  const [folder] = relative(root, Deno.realPathSync(dirname(path))).split(sep);
  if (SERVED_FOLDERS.includes(folder)) {
    throw new SetupError(`Cannot write into ${join(root, folder)}: visitors could read the backup`);
  }
}

async function withDatabase<T>(
  folder: string,
  action: string,
  work: (database: Database) => Promise<T>,
): Promise<T> {
  let database: Database | undefined;
  try {
    return await work(database = await openDatabase(openSite(folder)));
  } catch (error) {
    if (!(error instanceof UnavailableError || error instanceof Refusal)) throw error;
    throw new SetupError(`Cannot ${action}: ${error.message}`);
  } finally {
    await database?.close();
  }
}
