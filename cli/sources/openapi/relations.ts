// Keys, and which fields hold the keys of other resources.

import { singularOf } from "../../../core/described/names.ts";
import { isSameNoun, loosely, nounKey, wordsOf } from "./names.ts";
import type { Resource } from "./resources.ts";
import type { Shape } from "./shape.ts";

const KEY_WORD = /^(ids?|pks?|uuids?)$/;
const PAGE_PARAMETERS = ["id", "layout", "lang", "tabs"];

/** The name of the last parameter in a record's address. */
function keyParameter({ stem, read, change, delete: remove }: Resource): string | undefined {
  const own = [read, change, remove].find((operation) =>
    operation && operation.pathNames.length >= stem.split("{}").length
  );
  return own?.pathNames.at(-1);
}

/** The field whose value stands in a record's address. */
export function keyOf(resource: Resource): string {
  const { noun, record, create } = resource;
  const ids = [...(record ?? create?.body)?.properties ?? []].flatMap(([id, shape]) =>
    shape.isScalar || !shape.type ? id : []
  );
  const parameter = keyParameter(resource);
  const words = wordsOf(parameter ?? "");
  const own = singularOf(loosely(noun));
  const wanted = [
    words.join(""),
    ...words.includes("name") ? ["name", `${own}name`] : [],
    words.at(-1),
    ...["id", `${own}id`, "uuid", "uid", "sid", "pk"],
    ...record ? ["key", "code", "slug", "name"] : [],
  ];
  const found = wanted.map((name) => ids.find((id) => loosely(id) === name)).find(Boolean);
  return found ?? (parameter && record ? parameter : parameter ? "id" : ids[0] ?? "id");
}

/** The field in which a nested resource has the key of the parent at `index`. */
export function parentFieldOf(resource: Resource, index: number): string {
  const parent = resource.parents[index];
  const operation = resource.list ?? resource.read!;
  const written = (parent && keyParameter(parent)) ?? operation.pathNames[index];
  const noun = singularOf(parent?.noun ?? "parent").replaceAll("-", "_");
  const isOwnName = loosely(written).includes(loosely(noun)) || !parent;
  const isClear = isOwnName && !PAGE_PARAMETERS.includes(written) && /^\w+$/.test(written) &&
    !written.includes("_or_");
  return isClear ? written : `${noun}_${parent ? keyOf(parent) : index + 1}`;
}

export class Relations {
  /** A picker needs a list, at an address that needs no parent. */
  readonly #targets: Resource[];
  readonly #byNoun: Map<string, Resource[]>;

  constructor(resources: Resource[]) {
    this.#targets = resources.filter(({ list, parents }) => list && !parents.length);
    this.#byNoun = Map.groupBy(this.#targets, ({ name }) => nounKey(name));
  }

  /** The resource whose record this is. */
  ownerOf({ name }: Shape): Resource | undefined {
    return name ? this.#targets.find(({ record }) => record?.name === name) : undefined;
  }

  /** The resource that a field refers to, judged by its name and confirmed by the type of the key. */
  targetOf(from: Resource, id: string, shape: Shape): Resource | undefined {
    if (shape.isRecord) return this.ownerOf(shape);
    const value = shape.type === "array" ? shape.items : shape;
    const words = wordsOf(id.split(".").at(-1)!);
    const isNamedAsKey = KEY_WORD.test(words.at(-1) ?? "");
    const noun = (isNamedAsKey ? words.slice(0, -1) : words).join("");
    if (!noun || value.keywords.enum || !/^(string|integer)$/.test(value.type ?? "")) {
      return undefined;
    }
    if (from.parents.some((parent) => parent && isSameNoun(parent.noun, noun))) return undefined;
    const named = (noun: string) => this.#byNoun.get(nounKey(noun))?.[0];
    const target = noun === "parent"
      ? named(from.name)
      : named(noun) ?? named(singularOf(from.noun) + noun) ??
        (isNamedAsKey && words.length > 2 ? named(words.at(-2)!) : undefined);
    if (!target || (target === from && !noun.startsWith("parent"))) return undefined;
    const key = keyOf(target);
    const keyType = target.record?.at(key)?.type ?? "integer";
    if (keyType !== value.type) return undefined;
    // A text called "owner" may as well be a name, and a "user_id" is no user's name.
    const isKeyAnId = KEY_WORD.test(wordsOf(key).at(-1) ?? "");
    if (isNamedAsKey) {
      return isKeyAnId || keyType === "string" && !target.record?.at("id") ? target : undefined;
    }
    return keyType === "integer" || value.keywords.format === "uuid" || !isKeyAnId
      ? target
      : undefined;
  }
}
