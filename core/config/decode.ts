import { isUtf8 } from "node:buffer";

/**
 * What Windows-1252 makes of other encodings: UTF-8's accents and punctuation beside a stray byte,
 * or a whole word of Cyrillic, Greek or Chinese. No Western language is spelled like that.
 */
const GARBLED = /[ÂÃ][\xa0-\xbf\u0152-\u2122]|â€|[\xa1-\xff]{5}/;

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

/** The first sign in `text` that `decodeText` took its `bytes` for the wrong encoding. */
export function garbledIn(
  text: string,
  bytes: Uint8Array,
): { sample: string; line: number; column: number } | undefined {
  const garbled = text.length === bytes.length && !isUtf8(bytes) && GARBLED.exec(text);
  if (!garbled) return undefined;
  const lines = text.slice(0, garbled.index).split(/\r\n?|\n/);
  return { sample: garbled[0], line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Without a byte-order mark, the zero half of a leading ASCII character gives UTF-16 away. */
function utf16Encoding([first, second]: Uint8Array): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
}
