import type { Feature, FeatureContext } from "../components/feature.ts";
import type { Config, FeatureName } from "../config.ts";
import type { Data } from "../data.ts";

type FeatureFile = { default: Feature | ((context: FeatureContext) => Promise<Feature>) };

const FILES: Record<FeatureName, () => Promise<FeatureFile>> = {
  add: () => import("./add/mod.tsx"),
  cards: () => import("./cards.tsx"),
  charts: () => import("./charts.tsx"),
  columns: () => import("./columns.tsx"),
  conditions: () => import("./conditions/mod.ts"),
  details: () => import("./details/mod.tsx"),
  export: () => import("./export/mod.tsx"),
  filterForm: () => import("./filter_form/mod.tsx"),
  links: () => import("./links.tsx"),
  pictures: () => import("./pictures.tsx"),
  poll: () => import("./poll.tsx"),
  referenceEditor: () => import("./references/editor.tsx"),
  references: () => import("./references/mod.tsx"),
  search: () => import("./search/mod.tsx"),
  selectEditor: () => import("./values/select_editor.tsx"),
  selection: () => import("./selection/mod.tsx"),
  symbols: () => import("./symbols.tsx"),
  totals: () => import("./totals.tsx"),
  values: () => import("./values/mod.tsx"),
};

/** A server would otherwise resolve each file anew for every page. */
const loaded: Partial<Record<FeatureName, FeatureFile>> = {};

export function loadFeatures(config: Config, data?: Data): Promise<Feature[]> {
  return Promise.all(config.features.map(async (name) => {
    const { default: feature } = loaded[name] ??= await FILES[name]();
    return typeof feature === "function" ? feature({ config, data, loadFeatures }) : feature;
  }));
}
