import type { Feature } from "../components/feature.ts";
import type { Config, FeatureName } from "../config.ts";

/** A feature with tables of its own inside loads their features first. */
type FeatureFile = {
  default: Feature | ((config: Config, load: typeof loadFeatures) => Promise<Feature>);
};

const FILES: Record<FeatureName, () => Promise<FeatureFile>> = {
  add: () => import("./add/mod.tsx"),
  bulk: () => import("./bulk/mod.tsx"),
  cards: () => import("./cards.tsx"),
  charts: () => import("./charts.tsx"),
  columns: () => import("./columns.tsx"),
  details: () => import("./details/mod.tsx"),
  export: () => import("./export/mod.tsx"),
  filterForm: () => import("./filter_form/mod.tsx"),
  links: () => import("./links.tsx"),
  pictures: () => import("./pictures.tsx"),
  poll: () => import("./poll.tsx"),
  references: () => import("./references/mod.tsx"),
  search: () => import("./search/mod.tsx"),
  selection: () => import("./selection/mod.tsx"),
  symbols: () => import("./symbols.tsx"),
  totals: () => import("./totals.tsx"),
  values: () => import("./values/mod.tsx"),
};

export function loadFeatures(config: Config): Promise<Feature[]> {
  return Promise.all(config.features.map(async (name) => {
    const { default: feature } = await FILES[name]();
    return typeof feature === "function" ? feature(config, loadFeatures) : feature;
  }));
}
