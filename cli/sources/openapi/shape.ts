// A JSON Schema with its `$ref`, `allOf` and nullable unions worked out.

import { isValues, type Values } from "../../../core/data/values.ts";
import type { ApiDocument } from "./document.ts";

const MAX_DEPTH = 8;

export class Shape {
  /** The name of the schema that it refers to. */
  name?: string;
  isNullable = false;
  /** Every keyword but those that the other members stand for. */
  readonly keywords: Values = {};
  readonly required = new Set<unknown>();
  readonly #written = new Map<string, unknown[]>();
  #properties?: Map<string, Shape>;

  constructor(private readonly document: ApiDocument, schema: unknown) {
    this.#merge(schema, 0);
  }

  /** `undefined` where the schema allows anything. */
  get type(): string | undefined {
    const { type, items, enum: choices } = this.keywords;
    if (typeof type === "string") return type;
    if (this.#written.size) return "object";
    return items ? "array" : Array.isArray(choices) ? typeof choices[0] : undefined;
  }

  get items(): Shape {
    return new Shape(this.document, this.keywords.items);
  }

  /** Worked out when first asked for, as schemas may refer to each other in circles. */
  get properties(): Map<string, Shape> {
    return this.#properties ??= new Map(
      [...this.#written].map(([name, allOf]) => [name, new Shape(this.document, { allOf })]),
    );
  }

  get isRecord(): boolean {
    return this.#written.size > 0;
  }

  get isScalar(): boolean {
    return /^(string|integer|number|boolean)$/.test(this.type ?? "");
  }

  /** The shape at a dotted path, or with none this one. */
  at(path?: string): Shape | undefined {
    if (!path) return this;
    const [name, ...rest] = path.split(".");
    return this.properties.get(path) ?? this.properties.get(name)?.at(rest.join("."));
  }

  #merge(schema: unknown, depth: number): void {
    if (!isValues(schema) || depth > MAX_DEPTH) return;
    if (typeof schema.$ref === "string") {
      this.name ??= schema.$ref.match(/([^/#]+?)(\.(json|ya?ml))?#?$/)?.[1];
    }
    const { allOf, oneOf, anyOf, properties, required, type, nullable, ...rest } = this.document
      .follow(schema);
    for (const part of listOf(allOf)) this.#merge(part, depth + 1);
    this.#mergeUnion(listOf(oneOf ?? anyOf), depth + 1);
    for (const [name, property] of Object.entries(isValues(properties) ? properties : {})) {
      this.#written.set(name, [...this.#written.get(name) ?? [], property]);
    }
    for (const name of listOf(required)) this.required.add(name);
    const types = [type].flat();
    const known = types.find((type) => type && type !== "null");
    this.isNullable ||= nullable === true || rest["x-nullable"] === true || types.includes("null");
    Object.assign(
      this.keywords,
      rest,
      known && { type: known },
      "const" in rest && { enum: [rest.const] },
    );
  }

  /** A union is its first member, unless it lists choices or is a record that may have more fields. */
  #mergeUnion(members: unknown[], depth: number): void {
    const followed = members.map((member) => this.document.follow(member));
    const isNull = ({ type, enum: choices }: Values) =>
      type === "null" ||
      (Array.isArray(choices) && choices.every((choice) => choice === null || choice === ""));
    const kept = members.filter((_, index) => !isNull(followed[index]));
    this.isNullable ||= kept.length < members.length;
    if (kept.length === 1) return this.#merge(kept[0], depth);
    if (!kept.length) return;
    const [name, required] = [this.name, [...this.required]];
    const choices = followed.map((member) => "const" in member ? [member.const] : member.enum);
    const isRecords = followed.every((member) =>
      member.properties || member.allOf || isNull(member)
    );
    for (const member of isRecords ? kept.toReversed() : kept.slice(0, 1)) {
      this.#merge(member, depth);
    }
    this.keywords.enum = choices.every(Array.isArray) ? choices.flat() : undefined;
    // What only one member demands or is called does not hold for the union.
    this.name = name;
    this.required.clear();
    for (const field of required) this.required.add(field);
  }
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}
