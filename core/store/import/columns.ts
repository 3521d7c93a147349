import { didYouMean } from "../../config/suggest.ts";
import type { Findings } from "../../csv/findings.ts";
import { fold } from "../../types/order.ts";
import type { Field } from "../field.ts";

/** Which field a column goes to. A name is a field's id or label; case and punctuation count last. */
export class Columns {
  readonly #byName: Map<string, Field>;
  readonly #byPlainName: Map<string, Field>;
  readonly #skipped: Set<string>;

  constructor(private readonly fields: Field[], skip: string[] = []) {
    const names = (["id", "label"] as const)
      .flatMap((key) => fields.map((field) => [field[key], field] as const)).toReversed();
    this.#byName = new Map(names);
    this.#byPlainName = new Map(names.map(([name, field]) => [plainName(name), field]));
    this.#skipped = new Set(skip.map(plainName));
  }

  isKnown(name: string): boolean {
    return Boolean(name && (this.#named(name) || this.isSkipped(name)));
  }

  isSkipped(name: string): boolean {
    return this.#skipped.size > 0 && this.#skipped.has(plainName(name));
  }

  fieldFor(name: string): Field | undefined {
    const field = this.#named(name);
    return field && !this.isSkipped(name) && !this.isSkipped(field.id) ? field : undefined;
  }

  /** Values in a column that has no field are a fault, unless it is to be left out. */
  reportStray(findings: Findings, column: string, row: number): void {
    if (this.isKnown(column)) return findings.note(`Left out the column "${column}"`);
    const hint = didYouMean(column, this.fields.map(({ id }) => id)) ||
      '. Rename it, or name it in the option "skip"';
    const message = `Found no field to store this column in${hint}`;
    findings.fault({ row, column, message, option: "skip" });
  }

  #named(name: string): Field | undefined {
    return this.#byName.get(name) ?? this.#byPlainName.get(plainName(name.slice(0, 200)));
  }
}

export function plainName(name: string): string {
  // Every row is tried as a heading, and folding is slow.
  if (/^[ -~]*$/.test(name)) return name.toLowerCase().replace(/[^a-z\d]/g, "") || name;
  return fold(name).replace(/[^\p{L}\p{N}]/gu, "") || name;
}
