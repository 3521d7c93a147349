// A plan as the two files of a collection.

import { stringifyJson } from "../../../core/data/json.ts";
import { isEmpty, type Values } from "../../../core/data/values.ts";
import { labelFor } from "../../../core/store/field.ts";
import type { FileContent, Remarks } from "../source.ts";
import { planFields, type PlannedField } from "./fields.ts";
import { captionOf, claim, isPluralOf, wordsIn } from "./names.ts";
import type { Plan } from "./plan.ts";

const SEED = "seed.json";

export async function collectionFiles(
  plan: Plan,
  access: unknown,
  remarks: Remarks,
): Promise<[string, FileContent][]> {
  const { name, survey } = plan;
  const fields = await planFields(plan, remarks);
  const idOf = (column: number) => fields[column].id;
  const taken = new Set(fields.map(({ id }) => id.split(".")[0].toLowerCase()));
  const key = plan.key === undefined
    ? claim(taken.has("id") ? "rowNumber" : "id", taken)
    : idOf(plan.key);
  const sets = plan.unique.filter(({ length }) => length > 1).map((set) => set.map(idOf));
  const label = captionOf(survey.table.name);
  const isOnlyLink = fields.length === 2 && plan.references.length === 2 && sets.length > 0;
  const definition: Values = {
    label: label === labelFor(name) ? undefined : label,
    access,
    key: key === "id" ? undefined : key,
    title: titleOf(plan, fields, sets[0]),
    menu: isOnlyLink ? false : undefined,
    fields: [
      // Declared, it cannot be taken for a misspelling of another field.
      ...plan.key === undefined && key !== "id" ? [{ id: key, type: "integer" }] : [],
      ...fields.map(({ id, keys }) =>
        Object.values(keys).some((value) => value !== undefined) ? { id, ...keys } : id
      ),
    ],
    unique: sets.length ? sets : undefined,
    seed: survey.rowCount ? SEED : undefined,
  };
  const files: [string, FileContent][] = [[`svc/${name}/collection.json`, definition]];
  if (survey.rowCount) files.push([`svc/${name}/${SEED}`, () => seedText(plan, fields)]);
  return files;
}

/** Only where the store's own guess would fall back on a number. */
function titleOf(
  { key, survey }: Plan,
  fields: PlannedField[],
  set?: string[],
): string | undefined {
  if (fields.some(({ id, keys }) => /(name|title|subject|label)$/i.test(id) && !keys.to)) {
    return undefined;
  }
  if (key === undefined && set) return set.map((id) => `\${${id}}`).join(" · ");
  const table = wordsIn(survey.table.name).join("");
  return fields.find(({ id, keys }) => {
    const [, thing] = /^(.*)desc(ription)?$/.exec(wordsIn(id).join("")) ?? [];
    return thing && isPluralOf(table, thing) && !keys.type;
  })?.id;
}

/** One row a line. */
async function* seedText({ survey }: Plan, fields: PlannedField[]): AsyncGenerator<string> {
  let separator = "[\n";
  for await (const batch of survey.batches("Writing")) {
    if (!batch.length) continue;
    const lines = batch.map((row) => {
      const entries = fields.map(({ id, keys, valueIn }) => {
        const value = valueIn(row);
        // Left out, it would take the default.
        return [id, isEmpty(value) ? keys.defaultVal === undefined ? undefined : null : value];
      });
      return `  ${stringifyJson(Object.fromEntries(entries))}`;
    });
    yield separator + lines.join(",\n");
    separator = ",\n";
  }
  yield "\n]\n";
}
