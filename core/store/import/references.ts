import type { Findings } from "../../csv/findings.ts";
import { asText, stringifyJson } from "../../data/json.ts";
import { isEmpty } from "../../data/values.ts";
import type { Field } from "../field.ts";
import { readItem } from "../value.ts";
import type { Directory } from "./directory.ts";
import { type FileRow, reportFault } from "./source.ts";

/** Titles may hold commas, so a comma separates them only where nothing else does. */
const SEPARATORS = ["\n", ";", "|", ","];
const MAX_REMEMBERED = 50_000;

/** Turns what a file says in a reference's column into keys. A key goes before a title. */
export class ReferenceReader {
  /** The keys that each text may mean. */
  readonly #meanings = new Map<string, unknown[]>();

  constructor(private readonly field: Field, private readonly directory: Directory) {}

  async resolve(slice: FileRow[], findings: Findings): Promise<void> {
    const { id, multiple, defaultVal } = this.field;
    const valueIn = ({ values }: FileRow) => values.has(id) ? values.get(id) : defaultVal;
    const rows = slice.filter((row) => !isEmpty(valueIn(row)));
    if (this.#meanings.size > MAX_REMEMBERED) this.#meanings.clear();
    await this.#lookUp(rows.map(valueIn).flat().map(nameOf));
    const names = rows.map((row) => this.#namesIn(valueIn(row)));
    await this.#lookUp(names.flat());
    rows.forEach((row, index) => {
      const unclear = names[index].find((name) => this.#meanings.get(name)!.length !== 1);
      const keys = names[index].map((name) => this.#meanings.get(name)![0]);
      if (unclear === undefined) row.values.set(id, multiple ? keys : keys[0]);
      else reportFault(findings, row, id, { message: this.#faultOf(unclear) });
    });
  }

  #namesIn(value: unknown): string[] {
    if (!this.field.multiple) return [nameOf(value)];
    if (Array.isArray(value)) return value.filter((item) => !isEmpty(item)).map(nameOf);
    const whole = nameOf(value);
    const separator = SEPARATORS.find((mark) => whole.includes(mark));
    if (!separator || this.#meanings.get(whole)!.length) return [whole];
    return whole.split(separator).map(nameOf).filter(Boolean);
  }

  async #lookUp(all: string[]): Promise<void> {
    const names = [...new Set(all)].filter((name) => !this.#meanings.has(name));
    const keys = names.map((name) => readItem(this.field, name));
    const asked = keys.filter((key) => !isEmpty(key));
    const present = new Set(asked.length ? (await this.directory.having(asked)).map(asText) : []);
    for (const [index, name] of names.entries()) {
      const isKey = present.has(asText(keys[index]));
      this.#meanings.set(name, isKey ? [keys[index]] : await this.directory.titled(name));
    }
  }

  #faultOf(name: string): string {
    const [found, keys] = [stringifyJson(name.slice(0, 60)), this.#meanings.get(name)!];
    return keys.length
      ? `Found ${found}, the title of several records. Write the key, such as ${
        asText(keys[0])
      } or ${asText(keys[1])}`
      : `Found ${found}, wanted the key or the title of a record in ${this.field.to}`;
  }
}

function nameOf(value: unknown): string {
  return asText(value).trim();
}
