import type { Pager } from "./pager.ts";

/** Most lists come whole or from a collection, so a page gets the `Pager` only when it asks. */
export async function loadPager(): Promise<typeof Pager> {
  return (await import("./pager.ts")).Pager;
}
