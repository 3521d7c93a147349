// What a plain form does without is a chunk of its own, loaded before the first form that needs it.

import type { FormConfig } from "./types.ts";

export let extras: typeof import("./extras/mod.ts") | undefined;

export async function loadExtras({ hasExtras }: FormConfig): Promise<void> {
  if (hasExtras) extras ??= await import("./extras/mod.ts");
}
