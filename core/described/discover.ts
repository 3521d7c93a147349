import { posix } from "node:path";
import { check } from "../config/check.ts";
import type { Problem } from "../config/problem.ts";
import type { JsonSource } from "../config/source.ts";
import { didYouMean } from "../config/suggest.ts";
import { valueAt } from "../data/values.ts";
import { readSource, type Site } from "../site/site.ts";
import { foldersBelow } from "../store/discover.ts";
import type { Model } from "../store/model/model.ts";
import { type Resource, servedResource, storedResource } from "./model.ts";
import { resourceSchema } from "./resource.ts";

export const RESOURCE_FILE = "resource.json";

/** By name, in the order of their folders. */
export type Described = ReadonlyMap<string, Resource>;

/** The site's collections and what its `resource.json` files describe, with the latter's problems. */
export function findDescribed(
  site: Site,
  collections: readonly Model[],
): { described: Described; problems: Problem[] } {
  const { root, settings } = site;
  const stored = new Map(collections.map((declared) => [`svc/${declared.name}`, declared]));
  const described = new Map<string, Resource>();
  const sources = new Map<Resource, JsonSource>();
  const problems: Problem[] = [];
  for (const folder of foldersBelow(root, "svc")) {
    const name = folder.slice("svc/".length);
    const declared = stored.get(folder);
    if (declared) described.set(name, storedResource(declared, settings));
    const source = readSource(root, `${folder}/${RESOURCE_FILE}`);
    if (!source || (!settings.pages && !looksDescribing(source))) continue;
    if (declared) {
      problems.push(source.problemAt([], `Found ${declared.file} too, wanted one of the two`));
      continue;
    }
    const { value, problems: found } = check(source, resourceSchema);
    problems.push(...found);
    if (!value) continue;
    described.set(name, servedResource(name, value, settings));
    sources.set(described.get(name)!, source);
  }
  for (const [resource, source] of sources) {
    problems.push(...resolveTargets(resource, described, source));
  }
  for (const resource of described.values()) {
    problems.push(...unknownColumns(resource, () => sources.get(resource) ?? sourceOf(resource)));
  }
  return { described, problems };

  function sourceOf({ stored }: Resource): JsonSource {
    return readSource(root, stored!.file)!;
  }
}

/** Before there were derived pages, a site could serve any data under this name. */
function looksDescribing({ value }: JsonSource): boolean {
  return Array.isArray(valueAt(value, "fields")) &&
    ["list", "read", "create"].some((key) => valueAt(value, key));
}

/** Gives each reference its target's full name. A folder beside the resource comes first. */
function resolveTargets(resource: Resource, described: Described, source: JsonSource): Problem[] {
  const fields = [resource, ...resource.operations].flatMap(({ fields }) => fields);
  return fields.flatMap((field) => {
    if (!field.to) return [];
    const written = field.to.replace(/^\/?svc\/|\/$/g, "");
    const target = [posix.join(resource.name, "..", written), written]
      .find((name) => described.has(name));
    if (target) {
      field.to = target;
      return [];
    }
    const index = [valueAt(source.value, "fields")].flat()
      .findIndex((other) => valueAt(other, "id") === field.id);
    return source.problemAt(
      index < 0 ? ["operations"] : ["fields", index, "to"],
      `Found "${field.to}", wanted a folder with a resource.json or a collection.json` +
        didYouMean(written, [...described.keys()]),
    );
  });
}

function unknownColumns({ columns = [], fields }: Resource, source: () => JsonSource): Problem[] {
  const ids = fields.map(({ id }) => id);
  return columns.flatMap((id, index) =>
    ids.includes(id) ? [] : source().problemAt(
      ["columns", index],
      `Found "${id}", wanted a field${didYouMean(id, ids)}`,
      "warning",
    )
  );
}
