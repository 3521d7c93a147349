// A record being edited: the record as it was loaded, and what the visitor has done to it. A request
// is a pure function of that, so a value that nobody touched goes back as it came.

import { asText } from "../data/json.ts";
import { isValues, own, valueAt, type Values, withValueAt } from "../data/values.ts";
import type { Loaded } from "../wire/reader/record.ts";

/** Plain JSON, and never changed in place. It has no `record` while a new one is being entered. */
export interface Draft<Typed = string> extends Loaded {
  /** What the visitor has entered, by the dotted path of its field. */
  edits: Record<string, Typed>;
}

export function isEdited({ edits }: Draft<unknown>): boolean {
  return Object.keys(edits).length > 0;
}

/** With these edits as well. `undefined` takes one back. */
export function withEdits<Typed>(
  draft: Draft<Typed>,
  edits: Record<string, Typed | undefined>,
): Draft<Typed> {
  const kept = Object.entries({ ...draft.edits, ...edits }).filter(([, typed]) =>
    typed !== undefined
  );
  return { ...draft, edits: Object.fromEntries(kept) as Record<string, Typed> };
}

/** The edits as values, by path. `writeBack` is that of each field's type, and may throw. */
export function changesOf<Typed>(
  { record, edits }: Draft<Typed>,
  writeBack: (typed: Typed, original: unknown, path: string) => unknown,
): Values {
  return Object.fromEntries(
    Object.entries(edits).map((
      [path, typed],
    ) => [path, writeBack(typed, valueAt(record, path), path)]),
  );
}

export function withChanges(record: Values | undefined, changes: Values): Values {
  return Object.entries(changes)
    .reduce((changed, [path, value]) => withValueAt(changed, path, value), record ?? {});
}

/** The part of a record at these paths. A path into a list brings all of the list. */
export function bodyOf(record: Values, paths: readonly string[]): Values {
  let body: Values = {};
  for (const path of paths) {
    const segments = path.split(".");
    const whole = segments.map((_, index) => segments.slice(0, index + 1).join("."))
      .find((start) => Array.isArray(valueAt(record, start))) ?? path;
    const value = valueAt(record, whole);
    if (value === undefined) continue;
    body = Object.hasOwn(record, whole)
      ? { ...body, [whole]: value }
      : withPart(body, record, whole);
  }
  return body;
}

/** Copies one nested value, in objects like those that it has in `record`. */
function withPart(body: Values, record: Values, path: string): Values {
  if (Object.hasOwn(record, path)) return { ...body, [path]: record[path] };
  const [key, ...rest] = path.split(".");
  const inner = own(body, key);
  return {
    ...body,
    [key]: withPart(isValues(inner) ? inner : {}, record[key] as Values, rest.join(".")),
  };
}

/**
 * The draft once the service has taken `changes`, which were made of the edits of `sent`. The reply
 * becomes the record, and what was typed in the meantime stays an edit.
 */
export function afterWrite<Typed>(
  draft: Draft<Typed>,
  sent: Draft<Typed>,
  changes: Values,
  written: Loaded,
): Draft<Typed> {
  const later = Object.entries(draft.edits).filter(([path, typed]) =>
    !Object.hasOwn(sent.edits, path) || asText(typed) !== asText(sent.edits[path])
  );
  return {
    // A reply may hold only some of the fields.
    record: { ...withChanges(draft.record, changes), ...written.record },
    version: written.version,
    edits: Object.fromEntries(later),
  };
}
