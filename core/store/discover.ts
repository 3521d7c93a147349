import { existsSync } from "node:fs";
import { join } from "node:path";
import { check, partAt } from "../config/check.ts";
import type { Problem } from "../config/problem.ts";
import type { JsonSource } from "../config/source.ts";
import { readSource } from "../site/site.ts";
import { collectionSchema, type Definition } from "./definition.ts";
import type { Field } from "./field.ts";
import { linkModels } from "./model/link.ts";
import type { Declared, Model } from "./model/model.ts";

export type { Declared };

export const DEFINITION_FILE = "collection.json";

/** A site's sound collections, and what is wrong with any. It opens no database. */
export function findCollections(root: string): { declared: Model[]; problems: Problem[] } {
  const declared: Declared[] = [];
  const problems: Problem[] = [];
  const sources = new Map<string, JsonSource>();
  for (const folder of foldersBelow(root, "svc")) {
    const name = folder.slice("svc/".length);
    const file = `${folder}/${DEFINITION_FILE}`;
    const source = readSource(root, file);
    if (!source) continue;
    sources.set(name, source);
    const { value: definition, problems: found } = check(source, collectionSchema);
    problems.push(...found);
    if (!definition) continue;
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
  const unsound = [...sources.keys()].filter((name) => !declared.some((one) => one.name === name));
  const models = linkModels(declared, unsound, ({ name, definition }, field) => (path, message) => {
    const source = sources.get(name)!;
    const place = field ? ["fields", indexAsWritten(source, definition, field), ...path] : path;
    problems.push(source.problemAt(place, message));
  });
  return { declared: models, problems };
}

/** Counted from the end, because a key that is not declared is put in front. */
function indexAsWritten(source: JsonSource, { fields }: Definition, field: Field): number {
  return [partAt(source.value, ["fields"])].flat().length - fields.length + fields.indexOf(field);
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
