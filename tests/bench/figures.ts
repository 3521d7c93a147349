export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** Three digits, or all of a whole number's. */
export const formatted = (value) =>
  value.toLocaleString(
    "en",
    value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 },
  );

/** The figures of all runs, by product and name. */
export class Figures {
  #runs = new Map();

  add(product, figures) {
    for (const [name, value] of Object.entries(figures)) {
      const key = `${product} ${name}`;
      this.#runs.set(key, [...this.#runs.get(key) ?? [], value]);
    }
  }

  /** The figure that stands for all runs, or `undefined` if it was not measured. */
  of(product, name, summary = median) {
    const runs = this.#runs.get(`${product} ${name}`);
    return runs && summary(runs);
  }
}
