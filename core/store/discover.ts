import { existsSync } from "node:fs";
import { join } from "node:path";
import { check } from "../config/check.ts";
import type { Problem } from "../config/problem.ts";
import { readSource } from "../site/site.ts";
import { collectionSchema, type Definition } from "./definition.ts";

export const DEFINITION_FILE = "collection.json";

/** A collection as its files declare it. */
export interface Declared {
  /** Its folder below `svc/`, such as `shop/orders`. The stored rows are found by it. */
  name: string;
  /** Its `collection.json`, from the site's root. */
  file: string;
  /** Its seed, from the site's root. */
  seedFile?: string;
  definition: Definition;
}

/** A site's sound collections, and what is wrong with any. It opens no database. */
export function findCollections(root: string): { declared: Declared[]; problems: Problem[] } {
  const declared: Declared[] = [];
  const problems: Problem[] = [];
  for (const folder of foldersBelow(root, "svc")) {
    const file = `${folder}/${DEFINITION_FILE}`;
    const source = readSource(root, file);
    if (!source) continue;
    const { value: definition, problems: found } = check(source, collectionSchema);
    problems.push(...found);
    if (!definition) continue;
    const name = folder.slice("svc/".length);
    const seedFile = definition.seed && `${folder}/${definition.seed.file}`;
    const twin = declared.find((other) => other.name.toLowerCase() === name.toLowerCase());
    if (twin) {
      problems.push(
        source.problemAt([], `Found ${twin.file} too, wanted more than case to differ`),
      );
    } else if (seedFile && !existsSync(join(root, seedFile))) {
      problems.push(source.problemAt(["seed"], `Found no file ${seedFile}`));
    } else declared.push({ name, file, seedFile, definition });
  }
  return { declared, problems };
}

/** Links are followed, as a folder that is served must also be guarded; circles are not. */
export function* foldersBelow(
  root: string,
  folder: string,
  above: string[] = [],
): Generator<string> {
  const path = join(root, folder);
  if (!existsSync(path) || !Deno.statSync(path).isDirectory) return;
  const real = Deno.realPathSync(path);
  if (above.includes(real)) return;
  if (above.length) yield folder;
  const names = [...Deno.readDirSync(path)]
    .filter(({ name, isFile }) => !isFile && !name.startsWith("."))
    .map(({ name }) => name);
  for (const name of names.sort()) yield* foldersBelow(root, `${folder}/${name}`, [...above, real]);
}
