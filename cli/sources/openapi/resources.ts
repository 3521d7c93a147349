// Groups a document's operations into resources, by their paths and by what they answer.

import { singularOf } from "../../../core/described/names.ts";
import { recordIn, rowsIn } from "./envelope.ts";
import { claim, nounKey, wordsOf } from "./names.ts";
import type { Operation } from "./operation.ts";
import type { Shape } from "./shape.ts";

/** Segments that say nothing about what is served. */
const FILLER = /^(\{\}|api|rest|v\d[\w.]*|[\d.-]+)$/i;
const IS_SEARCH = /^(search|find)/;
const RESERVED_NAMES = ["layout", "main"];

export interface Resource {
  /** Its folder in `svc/`. */
  name: string;
  noun: string;
  /** The stem of its list; with `/{}` that of a record. */
  stem: string;
  /** One record, as far as the document describes it. */
  record?: Shape;
  list?: Operation;
  read?: Operation;
  create?: Operation;
  change?: Operation;
  delete?: Operation;
  /** Further operations on it or on one of its records. */
  others: Operation[];
  /** For each parameter in `stem`, the resource whose key it is. */
  parents: (Resource | undefined)[];
}

/** The resources, and the operations that belong to none. `taken` has the names in use. */
export function resourcesOf(operations: Operation[], taken: ReadonlySet<string>) {
  const byStem = Map.groupBy(operations, ({ stem }) => stem);
  const stems = new Set(operations.map(({ stem }) => stem.replace(/\/\{\}$/, "")));
  const candidates = [...stems].flatMap((stem) => resourceAt(stem, byStem) ?? []);
  const resources = withoutDoubles(candidates);
  const owners = new Map(resources.map((resource) => [resource.stem, resource]));
  const used = new Set([
    ...resources.flatMap(({ list, create }) => [list, create]),
    // A double's way to create stays, as a button of its parent.
    ...candidates.flatMap(({ read, change, delete: remove }) => [read, change, remove]),
  ]);
  const unowned: Operation[] = [];
  for (const operation of operations.filter((operation) => !used.has(operation))) {
    const owner = prefixesOf(operation.stem).map((stem) => owners.get(stem)).findLast(Boolean);
    const isOtherWayToChange = owner?.change?.stem === operation.stem &&
      /PUT|PATCH/.test(operation.method);
    if (!isOtherWayToChange) (owner?.others ?? unowned).push(operation);
  }
  for (const resource of resources) {
    resource.parents = prefixesOf(resource.stem).filter((stem) => stem.endsWith("/{}"))
      .map((stem) => owners.get(stem.slice(0, -"/{}".length)));
  }
  giveNames(resources, new Set([...taken, ...RESERVED_NAMES]));
  return { resources, unowned };
}

function resourceAt(stem: string, byStem: Map<string, Operation[]>): Resource | undefined {
  const noun = nounOf(stem);
  const find = (stem: string, method: string) =>
    byStem.get(stem)?.find((operation) => operation.method === method && !operation.obstacle);
  const item = `${stem}/{}`;
  const [get, getOne, post] = [find(stem, "GET"), find(item, "GET"), find(stem, "POST")];
  const update = find(item, "PATCH") ?? find(item, "PUT") ?? find(item, "POST");
  const written = [post, update].find((operation) => operation?.body?.isRecord)?.body;
  // FastAPI says nothing of a reply that has no model. What is sent then tells the fields.
  const isUntyped = (operation?: Operation) => operation?.reply && !operation.reply.type && written;
  const rows = rowsIn(get?.reply, noun)?.record;
  const record = recordIn(getOne?.reply, noun)?.record;
  const list =
    rows?.isRecord || (rows && (written || record)) || (isUntyped(get) && byStem.has(item))
      ? get
      : undefined;
  const read = record || isUntyped(getOne) ? getOne : undefined;
  if (!noun || (!list && !read)) return undefined;
  // Some services change a record at the list's address, with its key in the body.
  const change = [update, find(stem, "PUT")].find((operation) =>
    operation?.body?.isRecord && (read || operation === update)
  );
  const create = post?.body?.isRecord ? post : undefined;
  const found = { list, read, create, change, delete: find(item, "DELETE") };
  return {
    name: "",
    noun,
    stem,
    record: record ?? (rows?.isRecord ? rows : undefined),
    ...found,
    others: [],
    parents: [],
  };
}

/** The last word of a path that names a thing: `/v1/users.list` and `/listUsers` are users. */
function nounOf(stem: string): string {
  const segment = stem.split("/").findLast((segment) => !FILLER.test(segment)) ?? "";
  const words = wordsOf(segment);
  const nouns = words.filter((word, index) =>
    !(/^(list|get|all)$/.test(word) && (index === 0 || /\.list$/.test(segment)))
  );
  return (nouns.length ? nouns : words).join("-");
}

/** `/users/search` and `/v2/users` are other ways to users, and `/user/{id}` is one of them. */
function withoutDoubles(candidates: Resource[]): Resource[] {
  const depthOf = ({ stem }: Resource) => stem.split("{}").length;
  const scopeOf = ({ stem }: Resource) => stem.slice(0, stem.lastIndexOf("}") + 1);
  const needsValue = ({ list, noun }: Resource) =>
    list?.query.some(({ isRequired, shape }) =>
      (isRequired || IS_SEARCH.test(noun)) && shape.keywords.default === undefined
    );
  const worth = (resource: Resource) =>
    (resource.read ? 4 : 0) + (resource.list ? 2 : 0) - (needsValue(resource) ? 1 : 0) -
    resource.stem.length / 1000;
  const nouns = new Map(candidates.map((candidate) => [candidate, nounKey(candidate.noun)]));
  const kept: Resource[] = [];
  for (const candidate of candidates.toSorted((a, b) => worth(b) - worth(a))) {
    const original = kept.find((other) => {
      const isSameRecord = Boolean(other.record?.name) &&
        other.record!.name === candidate.record?.name;
      const isBelow = candidate.stem.replace(/\/[^/]+$/, "") === other.stem && !candidate.read;
      const isSibling = scopeOf(other) === scopeOf(candidate) &&
        nouns.get(other) === nouns.get(candidate);
      const isPlural = isSibling && other.noun !== candidate.noun && !other.list && !candidate.read;
      // A nested address of one record adds nothing to a resource that has its own.
      const isNestedRead = !candidate.list && other.read && depthOf(other) < depthOf(candidate);
      return isPlural ||
        (isSameRecord && (isBelow || isNestedRead || (isSibling && !candidate.read))) ||
        (isBelow && IS_SEARCH.test(candidate.noun));
    });
    if (!original) kept.push(candidate);
    else if (!original.list && depthOf(original) === depthOf(candidate)) {
      original.list = candidate.list;
      original.create ??= candidate.create;
    }
  }
  return candidates.filter((candidate) => kept.includes(candidate));
}

/** A resource goes by its noun, and by as many of the words before it as tell it from the others. */
function giveNames(resources: Resource[], taken: Set<string>): void {
  const nameOf = ({ stem, noun }: Resource, length: number) => {
    const before = stem.split("/").filter((segment) => segment && !FILLER.test(segment)).slice(
      0,
      -1,
    );
    const context = before.slice(Math.max(before.length - length, 0)).map((segment) =>
      singularOf(wordsOf(segment).join("-"))
    );
    return [...context, noun].join("-");
  };
  const byName = [0, 1, 2, 3].map((length) =>
    Map.groupBy(resources, (resource) => nameOf(resource, length))
  );
  for (const resource of resources) {
    const length = byName.findIndex((named, length) =>
      named.get(nameOf(resource, length))!.length === 1
    );
    resource.name = claim(nameOf(resource, length < 0 ? 1 : length), taken);
  }
}

function prefixesOf(stem: string): string[] {
  return stem.split("/").map((_, index, segments) => segments.slice(0, index + 1).join("/"));
}
