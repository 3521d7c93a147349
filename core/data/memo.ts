import { crc32 } from "node:zlib";

const MAX_SIGHTINGS = 10_000;

/**
 * Results by the whole text that they were made from, up to a total size. One is kept only when its
 * text comes a second time, so that what differs on every request pushes nothing out.
 */
export class Memo<Result> {
  readonly #kept = new Map<string, Result>();
  /** Checksums. A clash only has a result kept sooner. */
  readonly #sighted = new Set<number>();
  #size = 0;

  constructor(
    private readonly maxSize: number,
    private readonly sizeOf: (result: Result) => number,
  ) {}

  get(key: string, make: (willBeKept: boolean) => Result): Result {
    const known = this.#kept.get(key);
    if (known !== undefined) return known;
    const willBeKept = key.length < this.maxSize / 10 && this.#wasSighted(key);
    const result = make(willBeKept);
    if (willBeKept) this.#keep(key, result);
    return result;
  }

  #wasSighted(key: string): boolean {
    const checksum = crc32(key);
    if (this.#sighted.delete(checksum)) return true;
    if (this.#sighted.size === MAX_SIGHTINGS) this.#sighted.clear();
    this.#sighted.add(checksum);
    return false;
  }

  #keep(key: string, result: Result): void {
    this.#kept.set(key, result);
    this.#size += key.length + this.sizeOf(result);
    for (const [oldest, dropped] of this.#kept) {
      if (this.#size <= this.maxSize) break;
      this.#kept.delete(oldest);
      this.#size -= oldest.length + this.sizeOf(dropped);
    }
  }
}
