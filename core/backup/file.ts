// A backup is gzipped JSON, one value a line: a heading, then for each table its columns and its
// rows, then an ending. gzip's checksum tells of damage, and a missing ending of a cut.

import { Buffer } from "node:buffer";
import * as z from "zod";
import type { Parameter } from "../store/database.ts";

/** Names go into SQL, so a file cannot bring any that Topspin would not make. */
const name = z.string().regex(/^\w+$/);

export const headingSchema = z.object({
  topspinBackup: z.literal(1),
  /** The version of the stored format. */
  format: z.number(),
  made: z.string(),
  collections: z.array(z.object({ name: z.string(), shape: z.string() })),
});

export const markSchema = z.union([
  z.object({ table: name.startsWith("topspin_"), columns: z.array(name).min(1) }),
  z.object({ end: z.literal(true) }),
]);

export type Heading = z.output<typeof headingSchema>;
export type Mark = z.output<typeof markSchema>;
export type Cell = string | number | null | { integer: string } | { bytes: string };
export type Line = Heading | Mark | Cell[];

export function toCell(value: Parameter): Cell {
  if (value instanceof Uint8Array) return { bytes: Buffer.from(value).toString("base64") };
  if (typeof value !== "bigint") return value;
  return Number.isSafeInteger(Number(value)) ? Number(value) : { integer: String(value) };
}

export function fromCell(cell: Cell): Parameter {
  if (cell === null || typeof cell !== "object") return cell;
  return "bytes" in cell ? Buffer.from(cell.bytes, "base64") : BigInt(cell.integer);
}

export function packed(batches: AsyncIterable<Line[]>): ReadableStream<Uint8Array> {
  async function* texts() {
    const encoder = new TextEncoder();
    for await (const lines of batches) {
      yield encoder.encode(lines.map((line) => JSON.stringify(line) + "\n").join(""));
    }
  }
  return ReadableStream.from(texts()).pipeThrough(new CompressionStream("gzip"));
}

/** Each line as its text. */
export async function* unpacked(bytes: ReadableStream<BufferSource>): AsyncGenerator<string> {
  const texts = bytes.pipeThrough(new DecompressionStream("gzip"))
    .pipeThrough(new TextDecoderStream());
  let begun = "";
  for await (const text of texts) {
    const lines = text.split("\n");
    lines[0] = begun + lines[0];
    begun = lines.pop()!;
    yield* lines;
  }
}
