import { ConfigError, errorsAmong, SetupError } from "../core/config/problem.ts";
import { didYouMean } from "../core/config/suggest.ts";
import { DATE_ORDERS, DECIMAL_MARKS } from "../core/csv/notation.ts";
import { openSite } from "../core/site/site.ts";
import { type Declared, findCollections } from "../core/store/discover.ts";
import { insertFile, readRowFile } from "../core/store/import.ts";
import { UnavailableError } from "../core/store/refusal.ts";
import { openStore } from "../core/store/store.ts";
import { fromCaller } from "./arguments.ts";
import { type Command, SITE_FLAG } from "./command.ts";

export const importRows: Command = {
  summary: "Adds the rows of a CSV or JSON file to a collection: all of them, or none.",
  operands: ["COLLECTION", "FILE"],
  flags: {
    site: SITE_FLAG,
    decimal: { value: "MARK", help: 'The decimal mark, "." or ",", if the CSV leaves it open' },
    dates: {
      value: "ORDER",
      help: 'The order in dates, "dmy" or "mdy", if the CSV leaves it open',
    },
  },
  async run({ flags, operands: [name, file], site: folder }) {
    const notation = {
      decimal: choiceFor("decimal", flags.decimal, DECIMAL_MARKS),
      dates: choiceFor("dates", flags.dates, DATE_ORDERS),
    };
    const site = openSite(folder);
    const declared = collectionNamed(name, site.root);
    const rowFile = readRowFile(declared.definition, file, await bytesOf(file), notation);
    const store = await openStore(site, [declared]);
    try {
      await store.collections[0].write((writer) => insertFile(writer, rowFile));
    } catch (error) {
      if (!(error instanceof UnavailableError)) throw error;
      throw new SetupError(
        `Cannot import ${file}: the database is not available: ${error.message}`,
      );
    } finally {
      await store.close();
    }
    const { length } = rowFile.rows;
    console.log(`Imported ${length} ${length === 1 ? "row" : "rows"} into ${declared.name}`);
  },
};

function choiceFor<Choice extends string>(
  flag: string,
  given: string | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (given === undefined || choices.includes(given as Choice)) return given as Choice | undefined;
  const wanted = choices.map((choice) => `"${choice}"`).join(" or ");
  throw new SetupError(`Cannot use --${flag}: found "${given}", wanted ${wanted}`);
}

/** A shell completes the name to its folder, so `svc/orders/` is taken too. */
function collectionNamed(written: string, root: string): Declared {
  const { declared, problems } = findCollections(root);
  if (errorsAmong(problems).length) throw new ConfigError(problems);
  const path = written.replaceAll("\\", "/").replace(/^\.\/|\/$/g, "");
  const found = declared.find(({ name }) => name === path) ??
    declared.find(({ name }) => `svc/${name}` === path);
  if (found) return found;
  const names = declared.map(({ name }) => name);
  const hint = didYouMean(path, names) || `. The site has ${names.join(", ") || "none"}`;
  throw new SetupError(`There is no collection "${written}"${hint}`);
}

async function bytesOf(file: string): Promise<Uint8Array> {
  try {
    return await Deno.readFile(fromCaller(file));
  } catch (error) {
    const reason = error instanceof Deno.errors.NotFound
      ? "no such file"
      : (error as Error).message;
    throw new SetupError(`Cannot read ${file}: ${reason}`);
  }
}
