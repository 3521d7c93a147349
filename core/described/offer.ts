import { type Access, allows, type User } from "../site/access.ts";
import type { Field } from "../store/field.ts";
import type { Described } from "./discover.ts";
import type { Resource } from "./model.ts";

/** What one visitor may do with a resource, and the fields that they have of it. */
export type Rights = (
  resource: Resource,
) => { mayWrite: boolean; mayErase: boolean; fields: Field[] } | undefined;

/** The described resources as one visitor has them: without what they may not see or do. */
export class Offer {
  readonly #offered = new Map<string, Resource | undefined>();

  /** Without `rights` it has everything. */
  constructor(private readonly described: Described, private readonly rights?: Rights) {}

  get(name: string | undefined): Resource | undefined {
    const resource = this.described.get(name ?? "");
    if (!resource || !this.rights) return resource;
    if (!this.#offered.has(resource.name)) {
      this.#offered.set(resource.name, narrowed(resource, this.rights(resource)));
    }
    return this.#offered.get(resource.name);
  }

  all(): Resource[] {
    return [...this.described.keys()].flatMap((name) => this.get(name) ?? []);
  }

  /** The resources whose lists can be narrowed to one record of `target`, and by which field. */
  referringTo(target: Resource): { from: Resource; field: Field }[] {
    return this.all().flatMap((from) =>
      from.fields.filter((field) => field.to === target.name && narrowsList(from, field, target))
        .map((field) => ({ from, field }))
    );
  }
}

/** A service's fields under their own rules of access. */
export function fieldsFor(user: User | undefined, fields: Field[]): Field[] {
  const may = (access: Access | undefined, what: keyof Access) => allows(access?.[what], user);
  return fields.filter(({ access }) => may(access, "read"))
    .map((field) => may(field.access, "write") ? field : { ...field, readOnly: true });
}

function narrowed(resource: Resource, rights: ReturnType<Rights>): Resource | undefined {
  if (!rights) return undefined;
  const { fields, mayWrite, mayErase } = rights;
  const has = ({ id }: Field) => fields.some((field) => field.id === id);
  const filters = resource.filters.filter((filter) => filter.fields.some(has));
  if (mayWrite) return { ...resource, fields, filters, mayErase };
  const operations = resource.operations.filter(({ method }) => method === "GET");
  const writes = { create: undefined, change: undefined, delete: undefined, operations };
  return { ...resource, fields, filters, ...writes };
}

function narrowsList({ list, parents, stored }: Resource, field: Field, target: Resource): boolean {
  if (!list) return false;
  const isIn = ({ id }: Field) => list.URL.includes(`\${${id}}`);
  const isKnownThere = ({ id }: Field) =>
    id === field.id || target.parents.some((parent) => parent.id === id);
  return parents.filter(isIn).every(isKnownThere) &&
    Boolean(stored || isIn(field) || !list.paging || list.filters[field.id]?.is);
}
