import type { SourceFeature } from "../../state/source_feature.ts";
import { collectionQuery, serviceFilters } from "./conditions.ts";
import { narrow } from "./matching.ts";

export default { filters: serviceFilters, collectionQuery, narrow } satisfies SourceFeature;
