// Deflate blocks that end on a byte and refer to nothing before them can be joined in any order. So
// each piece of a page is compressed alone, and only the checksum is worked out for the whole.

import { constants, crc32, deflateRawSync, type ZlibOptions } from "node:zlib";
import { Memo } from "../data/memo.ts";

const KEPT_BYTES = 4_000_000;
/** Shorter pieces are not kept, or every nonce would be: it comes several times in its page. */
const LEAST_KEPT = 80;
/** Starting zlib anew costs as much as compressing so many characters again. */
const WORTH_A_BREAK = 2000;
/** In characters. A block that is not compressed holds 65,535 bytes at most. */
const MOST_STORED = 20_000;
/** Higher levels cost half as much again, for a twentieth less. Small tables are set up sooner. */
const QUICKLY = { level: 2, memLevel: 6, chunkSize: 4096 };
const THOROUGHLY = { level: constants.Z_BEST_COMPRESSION };
const GZIP_START = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
const LAST_BLOCK = Uint8Array.of(3, 0);

type Bytes = Uint8Array<ArrayBuffer>;

interface Encoded {
  plain: Uint8Array;
  deflated: Uint8Array;
}

const utf8 = new TextEncoder();

/** Makes a page's pieces its body. What it keeps is found by the text itself, so it fits whoever has that text. */
export class PageEncoder {
  readonly #encoded = new Memo<Encoded>(
    KEPT_BYTES,
    ({ plain, deflated }) => plain.length + deflated.length,
  );

  gzip(pieces: readonly string[]): Bytes {
    const encoded = this.#encode(pieces);
    const end = new DataView(new ArrayBuffer(8));
    end.setUint32(0, encoded.reduce((sum, { plain }) => crc32(plain, sum), 0), true);
    end.setUint32(4, encoded.reduce((sum, { plain }) => sum + plain.length, 0), true);
    return joined([
      GZIP_START,
      ...encoded.map(({ deflated }) => deflated),
      LAST_BLOCK,
      new Uint8Array(end.buffer),
    ]);
  }

  /** The kept pieces, and between them each run of the others as one. */
  #encode(pieces: readonly string[]): Encoded[] {
    const encoded: Encoded[] = [];
    let run = "";
    let hasNews = false;
    const endRun = () => {
      if (hasNews || run.length > MOST_STORED) encoded.push(deflated(run, QUICKLY));
      else if (run) encoded.push(stored(run));
      [run, hasNews] = ["", false];
    };
    for (const piece of pieces) {
      const isLong = piece.length >= LEAST_KEPT;
      const kept = isLong && this.#encoded.get(piece, () => forKeeping(piece));
      if (kept && (!hasNews || piece.length > WORTH_A_BREAK)) {
        endRun();
        encoded.push(kept);
      } else {
        run += piece;
        hasNews ||= isLong;
      }
    }
    endRun();
    return encoded;
  }
}

function stored(text: string): Encoded {
  const plain = utf8.encode(text);
  const [low, high] = [plain.length & 0xff, plain.length >> 8];
  return { plain, deflated: joined([Uint8Array.of(0, low, high, ~low, ~high), plain]) };
}

function deflated(text: string, effort: ZlibOptions): Encoded {
  const plain = utf8.encode(text);
  const options = { ...effort, finishFlush: constants.Z_SYNC_FLUSH };
  return { plain, deflated: deflateRawSync(plain, options) };
}

function forKeeping(text: string): Encoded {
  const { plain, deflated: bytes } = deflated(text, THOROUGHLY);
  // zlib hands out a part of a larger buffer, all of which would be kept.
  return { plain, deflated: new Uint8Array(bytes) };
}

function joined(parts: Uint8Array[]): Bytes {
  const whole = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const part of parts) {
    whole.set(part, end);
    end += part.length;
  }
  return whole;
}
