// Where Topspin's own files are. A built server runs elsewhere, and has this file's URL put in.

const HERE = import.meta.url;

/** That of Topspin's code: `.ts`, or `.js` in the packed package. */
export const ENDING: string = HERE.slice(HERE.lastIndexOf("."));

/** A file or folder, named from Topspin's root. */
export function homeURL(path = ""): URL {
  return new URL(`../${path}`, HERE);
}

/**
 * Imports a file of Topspin's, named without its ending. Deno reads whatever a plain `import()`
 * leads to before it runs a line, which would take a built server longer than all its own start.
 */
export function importUnseen<Exports>(path: string): Promise<Exports> {
  return import(homeURL(path + ENDING).href);
}
