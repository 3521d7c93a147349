// Deflate blocks that end on a byte and refer to nothing before them can be joined in any order. So
// each piece of a page is compressed alone, and only the checksum is worked out for the whole.

import { constants, crc32, deflateRawSync } from "node:zlib";
import { Memo } from "../data/memo.ts";

const KEPT_BYTES = 4_000_000;
/** Below this, compressing saves nothing. */
const LEAST_COMPRESSED = 80;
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
    const encoded: Encoded[] = [];
    // Short pieces are not kept, or every nonce would be: it comes several times in its page.
    let short = "";
    for (const piece of pieces) {
      const isShort = piece.length < LEAST_COMPRESSED;
      if (short && (!isShort || short.length > MOST_STORED)) {
        encoded.push(stored(short));
        short = "";
      }
      if (isShort) short += piece;
      else encoded.push(this.#encoded.get(piece, (willBeKept) => deflated(piece, willBeKept)));
    }
    if (short) encoded.push(stored(short));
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
}

function stored(text: string): Encoded {
  const plain = utf8.encode(text);
  const [low, high] = [plain.length & 0xff, plain.length >> 8];
  return { plain, deflated: joined([Uint8Array.of(0, low, high, ~low, ~high), plain]) };
}

function deflated(text: string, willBeKept: boolean): Encoded {
  const plain = utf8.encode(text);
  const effort = willBeKept ? THOROUGHLY : QUICKLY;
  const bytes = deflateRawSync(plain, { ...effort, finishFlush: constants.Z_SYNC_FLUSH });
  // zlib hands out a part of a larger buffer, all of which would be kept.
  return { plain, deflated: willBeKept ? new Uint8Array(bytes) : bytes };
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
