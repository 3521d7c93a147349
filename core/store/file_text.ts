import { isUtf8 } from "node:buffer";
import { decodeText } from "../config/decode.ts";
import { ImportError } from "./import_error.ts";

/**
 * What Windows-1252 makes of other encodings: UTF-8's accents and punctuation beside a stray byte,
 * or a whole word of Cyrillic, Greek or Chinese. No Western language is spelled like that.
 */
const GARBLED = /[ÂÃ][\xa0-\xbf\u0152-\u2122]|â€|[\xa1-\xff]{5}/;

/** The text of a file of rows. One that would be stored garbled is refused. */
export function fileText(name: string, bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (text.includes("\0")) {
    throw new ImportError(name, [{ message: "Found a binary file, wanted CSV or JSON" }]);
  }
  const isCodePage = text.length === bytes.length && !isUtf8(bytes);
  const garbled = isCodePage && GARBLED.exec(text);
  if (!garbled) return text;
  const line = text.slice(0, garbled.index).split(/\r\n?|\n/).length;
  const message = `Found "${garbled[0]}" in line ${line}, so the file is neither UTF-8 nor ` +
    "Windows-1252 throughout. Save it as UTF-8";
  throw new ImportError(name, [{ message }]);
}
