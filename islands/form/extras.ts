// Typing and sending need little code. The rest, loaded records included, is a chunk of its own.

type Extras = typeof import("./extras/mod.ts");

/** Present on the server, and in the browser before any form or record that needs it is shown. */
export let extras: Extras | undefined;

export async function loadExtras(): Promise<Extras> {
  return extras ??= await import("./extras/mod.ts");
}
