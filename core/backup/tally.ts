const NAMES: [table: RegExp, one: string, several: string][] = [
  [/^topspin_rows_/, "record", "records"],
  [/^topspin_files$/, "file", "files"],
  [/^topspin_history$/, "entry of history", "entries of history"],
  [/^topspin_accounts$/, "account", "accounts"],
];

/** Counts rows by what they are to a site's owner. */
export class Tally {
  readonly #counts = NAMES.map(() => 0);

  add(table: string, rows: number): void {
    const index = NAMES.findIndex(([pattern]) => pattern.test(table));
    if (index >= 0) this.#counts[index] += rows;
  }

  get isEmpty(): boolean {
    return !this.#counts.some(Boolean);
  }

  /** `1,200 records and 1 account` */
  toString(): string {
    const parts = NAMES.flatMap(([, one, several], index) => {
      const count = this.#counts[index];
      return count ? `${count.toLocaleString("en")} ${count === 1 ? one : several}` : [];
    });
    return new Intl.ListFormat("en-GB").format(parts) || "no records";
  }
}
