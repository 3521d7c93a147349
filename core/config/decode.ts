import { isUtf8 } from "node:buffer";
import { likelyCodePages, oddWordIn } from "./code_pages.ts";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/** The text of a file as editors and spreadsheets save it: UTF-8, UTF-16 or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const wide = utf16Encoding(bytes);
  if (wide) return new TextDecoder(wide).decode(bytes);
  try {
    return strictUtf8.decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** A sign that bytes were taken for the wrong encoding. */
export interface Garbling {
  line: number;
  column: number;
  /** The word that shows it, and what the encoding may be. */
  found: string;
}

/** The first sign in `text` that `decodeText` took its `bytes` for the wrong encoding. */
export function garbledIn(text: string, bytes: Uint8Array): Garbling | undefined {
  const isGuessed = text.length === bytes.length && !isUtf8(bytes);
  return isGuessed ? garbledAsWestern(text, bytes) : undefined;
}

/** `text` is `bytes` read as Windows-1252. */
export function garbledAsWestern(text: string, bytes: Uint8Array): Garbling | undefined {
  const odd = oddWordIn(text);
  if (!odd) return undefined;
  const lines = text.slice(0, odd.index).split(/\r\n?|\n/);
  const isMix = isUtf8(bytes.subarray(odd.index, odd.index + odd.word.length));
  const pages = likelyCodePages(bytes, odd.index)
    .map(({ label, name, word }) => `"${label}" (${name}: "${word.slice(0, 30)}")`);
  const cause = isMix
    ? "the file mixes UTF-8 with another encoding"
    : "the encoding is neither UTF-8 nor Windows-1252";
  const hint = pages.length && !isMix ? `. It may be ${pages.join(" / ")}` : "";
  const sample = odd.word.slice(0, 30).replace(/\p{Cc}/gu, "\ufffd");
  return {
    line: lines.length,
    column: lines.at(-1)!.length + 1,
    found: `Found "${sample}", so ${cause}${hint}`,
  };
}

/** Without a byte-order mark, the zero half of a leading ASCII character gives UTF-16 away. */
export function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
}
