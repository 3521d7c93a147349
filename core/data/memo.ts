import { crc32 } from "node:zlib";

const MAX_SIGHTINGS = 10_000;

/**
 * Results by the whole text that they were made from, up to a total size. One is kept only when its
 * text comes a second time, so that what differs on every request pushes nothing out.
 */
export class Memo<Result> {
  /** By checksum: V8 copies any text that is looked up in a map into its old generation. */
  readonly #kept = new Map<number, { key: string; result: Result; size: number }>();
  /** Checksums. A clash only has a result kept sooner. */
  readonly #sighted = new Set<number>();
  #size = 0;

  constructor(
    private readonly maxSize: number,
    private readonly sizeOf: (result: Result) => number,
  ) {}

  /** Nothing for a text that is not to be kept, which the caller may treat more cheaply. */
  get(key: string, make: () => Result): Result | undefined {
    if (key.length >= this.maxSize / 10) return undefined;
    const checksum = crc32(key);
    const known = this.#kept.get(checksum);
    if (known) return known.key === key ? known.result : undefined;
    if (!this.#wasSighted(checksum)) return undefined;
    const result = make();
    const size = key.length + this.sizeOf(result);
    this.#kept.set(checksum, { key, result, size });
    this.#size += size;
    this.#dropOldest();
    return result;
  }

  #wasSighted(checksum: number): boolean {
    if (this.#sighted.delete(checksum)) return true;
    if (this.#sighted.size === MAX_SIGHTINGS) this.#sighted.clear();
    this.#sighted.add(checksum);
    return false;
  }

  #dropOldest(): void {
    for (const [checksum, { size }] of this.#kept) {
      if (this.#size <= this.maxSize) return;
      this.#kept.delete(checksum);
      this.#size -= size;
    }
  }
}
