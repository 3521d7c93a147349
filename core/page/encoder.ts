// Deflate blocks that end on a byte and refer to nothing before them can be joined in any order. So
// each piece of a page is compressed alone, and only the checksum is worked out for the whole.

import { constants, crc32, deflateRawSync } from "node:zlib";
import { Memo } from "../data/memo.ts";

const KEPT_BYTES = 4_000_000;
/** Below this, compressing saves nothing. Such a text also has fewer than 256 bytes. */
const LEAST_COMPRESSED = 80;
/** Higher levels cost half as much again, for a twentieth less. */
const QUICK_LEVEL = 2;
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
    const encoded = pieces.filter(Boolean).map((piece) =>
      piece.length < LEAST_COMPRESSED
        ? stored(piece)
        : this.#encoded.get(piece, (willBeKept) => deflated(piece, willBeKept))
    );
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

/** A short piece is not kept, or every nonce would be: it comes several times in its page. */
function stored(text: string): Encoded {
  const plain = utf8.encode(text);
  const { length } = plain;
  return { plain, deflated: joined([Uint8Array.of(0, length, 0, ~length, 0xff), plain]) };
}

function deflated(text: string, willBeKept: boolean): Encoded {
  const plain = utf8.encode(text);
  const level = willBeKept ? constants.Z_BEST_COMPRESSION : QUICK_LEVEL;
  const bytes = deflateRawSync(plain, { level, finishFlush: constants.Z_SYNC_FLUSH });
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
