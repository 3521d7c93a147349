import { Buffer } from "node:buffer";
import { decoderFor } from "../../config/code_pages.ts";
import { garbledAsWestern, utf16Encoding } from "../../config/decode.ts";
import { ImportError } from "./error.ts";
import type { RowFile } from "./row_file.ts";

/** How the workbooks of Excel and LibreOffice begin. */
const WORKBOOKS = ["504b0304", "d0cf11e0"];

/** A file of rows, as text in pieces. */
export class FileText {
  /** How much of the file the latest reading has passed, from 0 to 1. */
  progress = 0;
  readonly start: string;
  readonly hasByteOrderMark: boolean;
  /** Says so if the encoding is only a likely one. */
  note?: string;
  readonly #encoding: string;

  /** A file that would be stored garbled is refused. */
  constructor(readonly file: RowFile, given?: string) {
    const [first = new Uint8Array()] = file.chunks();
    const signature = Buffer.from(first.subarray(0, 4)).toString("hex");
    if (WORKBOOKS.includes(signature)) {
      this.#refuse("Found a binary file, such as a workbook, wanted CSV or JSON. Save it as CSV");
    }
    this.hasByteOrderMark = signature.startsWith("efbbbf");
    const marked = this.hasByteOrderMark ? "utf-8" : utf16Encoding(first);
    const named = marked ?? given;
    this.#encoding = named ?? "utf-8";
    const line = this.#firstUnreadableLine();
    if (line && named) {
      this.#refuse(
        `Found bytes in line ${line} that are not ${named}. Save the file as UTF-8`,
        true,
      );
    } else if (line) {
      this.#encoding = "windows-1252";
      this.#checkWestern();
    }
    [this.start = ""] = this.pieces();
  }

  *pieces(): Generator<string> {
    const decoder = decoderFor(this.#encoding);
    let passed = 0;
    for (const chunk of this.file.chunks()) {
      const text = decoder.decode(chunk, { stream: true });
      if (text.includes("\0")) this.#refuse("Found a binary file, wanted CSV or JSON");
      this.progress = (passed += chunk.length) / this.file.size;
      yield text;
    }
  }

  #firstUnreadableLine(): number | undefined {
    const decoder = decoderFor(this.#encoding, { fatal: true });
    try {
      for (const chunk of this.file.chunks()) decoder.decode(chunk, { stream: true });
      decoder.decode();
    } catch (error) {
      if (!(error instanceof TypeError)) throw error;
      let line = 1;
      for (const text of this.pieces()) {
        const [before, after] = text.split("\ufffd");
        line += lineEndsIn(before);
        if (after !== undefined) break;
      }
      return line;
    }
  }

  #checkWestern(): void {
    let linesBefore = 0;
    for (const bytes of this.file.chunks()) {
      const text = decoderFor(this.#encoding).decode(bytes);
      const garbled = garbledAsWestern(text, bytes);
      if (garbled) {
        const line = linesBefore + garbled.line;
        this.#refuse(
          `${garbled.found.replace(", so", ` in line ${line}, so`)}. ` +
            'Set the option "encoding", or save the file as UTF-8',
          true,
        );
      }
      linesBefore += lineEndsIn(text);
      const sample = this.note ? undefined : /\p{L}{0,15}[^\0-\x7f]\p{L}{0,15}/u.exec(text)?.[0];
      if (!sample) continue;
      this.note = `Took the encoding for Windows-1252, which reads "${sample}". ` +
        'If that is wrong, set the option "encoding"';
    }
  }

  #refuse(message: string, isAboutEncoding = false): never {
    const option = isAboutEncoding ? "encoding" : undefined;
    throw new ImportError(this.file.name, [{ message, option }]);
  }
}

function lineEndsIn(text: string): number {
  return text.match(text.includes("\n") ? /\n/g : /\r/g)?.length ?? 0;
}
