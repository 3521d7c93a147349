/**
 * A map from texts to positive whole numbers that keeps 64 bits of each text: a million take 25 MB.
 * The odds that two of a million differing texts meet are about one in 40 million.
 */
export class Fingerprints {
  size = 0;
  /** Three numbers a slot: the two halves of the print, and the value. */
  #slots = new Uint32Array(3 * 16);

  get(text: string): number | undefined {
    return this.#slots[this.#find(...printOf(text)) + 2] || undefined;
  }

  /** Keeps the value if the text is new. Otherwise it gives the one that was kept. */
  add(text: string, value = 1): number | undefined {
    const [high, low] = printOf(text);
    const at = this.#find(high, low);
    if (this.#slots[at + 2]) return this.#slots[at + 2];
    this.#put(at, high, low, value);
    if (++this.size * 4 > this.#slots.length) this.#grow();
  }

  /** How many of these texts `other` has too. */
  countIn(other: Fingerprints): number {
    const slots = this.#slots;
    let count = 0;
    for (let at = 0; at < slots.length; at += 3) {
      if (slots[at + 2] && other.#slots[other.#find(slots[at], slots[at + 1]) + 2]) count++;
    }
    return count;
  }

  #find(high: number, low: number): number {
    const slots = this.#slots;
    let at = 3 * (low % (slots.length / 3));
    while (slots[at + 2] && (slots[at] !== high || slots[at + 1] !== low)) {
      at = (at + 3) % slots.length;
    }
    return at;
  }

  #put(at: number, high: number, low: number, value: number): void {
    this.#slots[at] = high;
    this.#slots[at + 1] = low;
    this.#slots[at + 2] = value;
  }

  #grow(): void {
    const old = this.#slots;
    this.#slots = new Uint32Array(2 * old.length);
    for (let at = 0; at < old.length; at += 3) {
      if (old[at + 2]) {
        this.#put(this.#find(old[at], old[at + 1]), old[at], old[at + 1], old[at + 2]);
      }
    }
  }
}

/** Two multiplicative hashes, each stirred after every character. */
function printOf(text: string): [number, number] {
  let [high, low] = [0x9e3779b9 ^ text.length, 0x7f4a7c15];
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    high = Math.imul(high ^ code, 0x85ebca6b);
    high ^= high >>> 13;
    low = Math.imul(low + code, 0xc2b2ae35) + high;
    low ^= low >>> 16;
  }
  return [high >>> 0, low >>> 0];
}
