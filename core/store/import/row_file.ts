import { ImportError } from "./error.ts";

/** A file that is read several times over, and never held in memory unless it came so. */
export interface RowFile {
  /** As messages name it. */
  name: string;
  size: number;
  chunks(): Iterable<Uint8Array>;
}

/** Parsing one holds the thread for a few milliseconds. */
const CHUNK_BYTES = 16 * 1024;

export function fileOnDisk(name: string, path: string): RowFile {
  const { size, isFile, isDirectory } = Deno.statSync(path);
  if (isDirectory) throw new ImportError(name, [{ message: "Found a folder, wanted a file" }]);
  // A pipe can be read only once.
  if (!isFile) return fileInMemory(name, Deno.readFileSync(path));
  function* chunks() {
    using file = Deno.openSync(path);
    while (true) {
      const chunk = new Uint8Array(CHUNK_BYTES);
      const length = file.readSync(chunk);
      if (!length) return;
      yield chunk.subarray(0, length);
    }
  }
  return { name, size, chunks };
}

export function fileInMemory(name: string, bytes: Uint8Array): RowFile {
  function* chunks() {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      yield bytes.subarray(at, at + CHUNK_BYTES);
    }
  }
  return { name, size: bytes.length, chunks };
}
