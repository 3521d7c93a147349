import { pathToFileURL } from "node:url";

/** A built server's copies of the files that are imported by path. */
export const bundledFiles: Map<string, () => Promise<unknown>> = new Map();

/** A module, an island or a site's routes. */
export function importFile<Exports>(path: string): Promise<Exports> {
  return (bundledFiles.get(path)?.() ?? import(pathToFileURL(path).href)) as Promise<Exports>;
}
