import { stringifyJson } from "../../data/json.ts";
import { isEmpty } from "../../data/values.ts";
import type { Definition } from "../definition.ts";
import type { Field } from "../field.ts";
import { selectRows } from "../read/records.ts";
import type { Source } from "../read/source.ts";
import { allOf, anyOf } from "../read/sql.ts";
import { holds } from "../read/visible.ts";
import { inBatches } from "../read/walk.ts";
import { Refusal } from "../refusal.ts";
import type { Row } from "../row.ts";

/** A row whose unique values are stored already, or are those of an earlier row. */
export interface Duplicate {
  index: number;
  fields: Field[];
}

/** Each field that is unique, and each set of fields that are so together. */
export function uniqueSetsOf({ fields, unique }: Definition): Field[][] {
  return [...fields.filter((field) => field.unique).map((field) => [field]), ...unique];
}

/** `whole` has every row. With `changed`, only the sets that have one of its fields are checked. */
export async function duplicatesAmong(
  whole: Source,
  rows: Row[],
  changed?: Row,
): Promise<Duplicate[]> {
  const duplicates: Duplicate[] = [];
  for (const fields of uniqueSetsOf(whole.model.definition)) {
    if (changed && !fields.some(({ id }) => changed.has(id))) continue;
    const [field] = fields;
    const valuesOf = (row: Row) => fields.map(({ id }) => row.get(id));
    const firstWith = new Map<string, number>();
    rows.forEach((row, index) => {
      if (valuesOf(row).some(isEmpty)) return;
      const values = stringifyJson(valuesOf(row));
      if (firstWith.has(values)) duplicates.push({ index, fields });
      else firstWith.set(values, index);
    });
    for (const batch of inBatches([...firstWith.values()].map((index) => rows[index]))) {
      const condition = fields.length === 1
        ? holds(whole, field, batch.map((row) => row.get(field.id)))
        : anyOf(
          batch.map((row) => allOf(fields.map((one) => holds(whole, one, [row.get(one.id)])))),
        );
      for (const stored of await selectRows(whole, fields, condition)) {
        duplicates.push({ index: firstWith.get(stringifyJson(valuesOf(stored)))!, fields });
      }
    }
  }
  return duplicates;
}

/** It names only the fields that the visitor sees. */
export function refuseDuplicates(source: Source, duplicates: Duplicate[]): void {
  if (!duplicates.length) return;
  const fields = [...new Set(duplicates.flatMap(({ fields }) => fields))].filter((field) =>
    source.sees(field)
  );
  if (!fields.length) throw new Refusal(409, "Nothing was saved. There is such a record already");
  const labels = fields.map(({ label }) => label).join(", ");
  throw new Refusal(409, `Nothing was saved. Another record has the same: ${labels}`, {
    errors: Object.fromEntries(fields.map(({ id }) => [id, "Another record has this already"])),
  });
}
