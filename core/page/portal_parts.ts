export type { LoadedPortal as PortalParts } from "./loaded_portal.ts";
