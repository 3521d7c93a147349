// Names in formulas and row rules. They are matched against those that exist, the longest first,
// so a name with spaces, dots or hyphens needs no quotes.

import { didYouMean } from "../../config/suggest.ts";
import type { Model, Path } from "./model.ts";

const WORD = /^[\p{L}\p{N}_]+/u;

/** A mistake at a place in a text. */
export class Mistake extends Error {
  constructor(message: string, readonly at: number) {
    super(message);
  }
}

/** A text that is read from left to right. */
export class Cursor {
  at = 0;

  constructor(readonly text: string) {}

  get rest(): string {
    while (/\s/.test(this.text[this.at] ?? "")) this.at++;
    return this.text.slice(this.at);
  }

  /** Moves past what the pattern matches here, if it does. */
  take(pattern: RegExp): string | undefined {
    const found = pattern.exec(this.rest)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  takeName(names: string[]): string | undefined {
    const { rest } = this;
    const [name] = names
      .filter((name) => rest.startsWith(name) && !WORD.test(rest.slice(name.length)))
      .sort((a, b) => b.length - a.length);
    this.at += name?.length ?? 0;
    return name;
  }

  mistake(wanted: string, known: string[] = []): Mistake {
    const found = WORD.exec(this.rest)?.[0] ?? [...this.rest][0];
    const hint = found ? didYouMean(found, known) : "";
    return new Mistake(
      `Found ${found ? `"${found}"` : "the end"}, wanted ${wanted}${hint}`,
      this.at,
    );
  }
}

export function readPath(cursor: Cursor, model: Model): Path {
  const { fields } = model.definition;
  const ids = fields.map(({ id }) => id);
  const id = cursor.takeName(ids);
  if (id === undefined) throw cursor.mistake(`a field of "${model.name}"`, ids);
  const field = fields[ids.indexOf(id)];
  const target = model.targets.get(field);
  return target && cursor.take(/^\./) ? [field, ...readPath(cursor, target)] : [field];
}
