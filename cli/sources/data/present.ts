import { Findings } from "../../../core/csv/findings.ts";
import { findCollections } from "../../../core/store/discover.ts";
import { openSeed } from "../../../core/store/import/seed_file.ts";
import type { SourceRequest } from "../source.ts";
import type { Plan } from "./plan.ts";
import { Survey } from "./survey.ts";

/** The site's seeded collections, as tables of their keys, for new ones to refer to. */
export async function presentPlans(request: SourceRequest): Promise<Plan[]> {
  const plans: Plan[] = [];
  for (const declared of findCollections(request.site).declared) {
    if (!declared.seedFile) continue;
    const { name, definition: { key } } = declared;
    const { source } = await openSeed(request.site, declared);
    const rows = function* () {
      let number = 0;
      for (const { values } of source.rows(new Findings(), [key])) {
        const value = values.get(key.id) ?? ++number;
        yield [key.type === "integer" && /^-?\d+$/.test(`${value}`) ? BigInt(`${value}`) : value];
      }
    };
    const survey = await Survey.of({ name, columns: [{ name: key.id }], rows }, request);
    plans.push({ name, survey, key: 0, unique: [], references: [], isPresent: true });
  }
  return plans;
}
