import type { SourceFeature } from "../../state/source_feature.ts";
import { collectionQuery, serviceFilters } from "./conditions.ts";

export default {
  filters: serviceFilters,
  collectionQuery,
  rowTests: async (scope) => (await import("./matching.ts")).rowTests(scope),
} satisfies SourceFeature;
