import type { FeatureFactory } from "../state/form.ts";
import type { FeatureName } from "../types/config.ts";

const FEATURES: Record<FeatureName, () => Promise<{ default: FeatureFactory }>> = {
  changes: () => import("./changes.ts"),
  choices: () => import("./choices/mod.tsx"),
  dates: () => import("./dates.ts"),
  deletion: () => import("./deletion.tsx"),
  files: () => import("./files/mod.tsx"),
  headers: () => import("./headers.ts"),
  json: () => import("./json.ts"),
  nextPage: () => import("./next_page.ts"),
  notes: () => import("./notes.tsx"),
  numbers: () => import("./numbers.ts"),
  options: () => import("./options/mod.tsx"),
  presets: () => import("./presets.ts"),
  questions: () => import("./questions.ts"),
  records: () => import("./records/mod.tsx"),
  references: () => import("./references.tsx"),
  session: () => import("./session.ts"),
  templates: () => import("./templates.ts"),
};

/** A server would otherwise resolve each file anew for every page. */
const loaded: Partial<Record<FeatureName, FeatureFactory>> = {};

export function loadFeatures(names: readonly FeatureName[]): Promise<FeatureFactory[]> {
  return Promise.all(names.map(async (name) => loaded[name] ??= (await FEATURES[name]()).default));
}
