import { normalized } from "../data/normalize.ts";

/** More layers of percent-encoding than any chain of servers takes off. */
const MAX_DECODINGS = 4;

const decoder = new TextDecoder();

/**
 * A path as the most lenient server reads it, so that no spelling gets round a guard. Servers differ
 * on case, doubled slashes, backslashes, `;parameters` and how often to decode.
 */
export function segmentsReadLoosely(path: string): string[] {
  for (let round = 0; round < MAX_DECODINGS && path.includes("%"); round++) {
    path = path.replace(/(%[\da-f]{2})+/gi, (escapes) => {
      const bytes = escapes.split("%").slice(1).map((hex) => parseInt(hex, 16));
      return decoder.decode(new Uint8Array(bytes));
    });
  }
  return normalized(path).toLowerCase().split(/[/\\]/)
    .map((segment) => segment.split(/[;?#\0]/)[0].trim())
    .filter((segment) => segment !== "" && segment !== ".");
}

/** Whether `segments` name the folder or something in it. */
export function liesIn(folder: readonly string[], segments: readonly string[]): boolean {
  return folder.every((name, index) => name === segments[index]);
}
