import { decodeText, garbledIn } from "../config/decode.ts";
import { ImportError } from "./import_error.ts";

/** The text of a file of rows. One that would be stored garbled is refused. */
export function fileText(name: string, bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (text.includes("\0")) {
    throw new ImportError(name, [{ message: "Found a binary file, wanted CSV or JSON" }]);
  }
  const garbled = garbledIn(text, bytes);
  if (!garbled) return text;
  const { sample, line } = garbled;
  const message = `Found "${sample}" in line ${line}, so the file is neither UTF-8 nor ` +
    "Windows-1252 throughout. Save it as UTF-8";
  throw new ImportError(name, [{ message }]);
}
