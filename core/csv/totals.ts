// Tells the sums and notes that people put under a table from its records.

import { filledIn } from "./heading.ts";

const TOTAL_WORDS = "(grand |sub-?|zwischen|gesamt|sous-)?(totals?|sum|summe|summa|suma|somme|" +
  "totale|totaal|gesamt(ergebnis)?|insgesamt|ergebnis|razem|celkem|итого|всего|合计|合計)" +
  "( général| general| geral)?";
const TOTAL = new RegExp(`^(.+ )?${TOTAL_WORDS}( .+)?:?$`, "i");
const ONLY_TOTAL = new RegExp(`^${TOTAL_WORDS} ?:?$`, "i");
const NOTE =
  /^(end of |(generated|exported|printed|created) (on|by|at|from)\b|(source|notes?|quelle|stand): |page \d|[#*©] ?\p{L}+ |\(?\d+ (rows?|records?)\b)/iu;
const AMOUNT = /^\p{Sc}?\s?(-?\d[\d\s'’.,]*?)(?:[.,](\d{1,2}))?\s?\p{Sc}?$/u;

/** Adds up the columns, to see whether a row that may be a total is one. */
export class Totals {
  #rows = 0;
  readonly #whole: number[] = [];
  /** Since the last total. */
  #part: number[] = [];
  #isAlwaysNamed = true;

  add(cells: string[]): void {
    this.#rows++;
    this.#isAlwaysNamed &&= cells.some(isWords);
    cells.forEach((cell, index) => {
      const amount = amountIn(cell) || 0;
      this.#whole[index] = (this.#whole[index] ?? 0) + amount;
      this.#part[index] = (this.#part[index] ?? 0) + amount;
    });
  }

  /** `maybe`: it is called a total and does not add up, or adds up and is called nothing. */
  judge(cells: string[], isLast: boolean): "total" | "maybe" | undefined {
    const label = cells.find(Boolean)!;
    const isCalled = TOTAL.test(label);
    if (!isCalled && !(isLast && this.#isAlwaysNamed && this.#rows > 1)) return undefined;
    if (cells.some((cell) => isWords(cell) && !(isCalled && cell === label))) return undefined;
    const addsUp = [this.#whole, this.#part].some((sums) =>
      cells.some((cell, index) => sums[index] && Math.abs(amountIn(cell) - sums[index]) < 0.005)
    );
    const isSure = ONLY_TOTAL.test(label);
    if (addsUp && isCalled && (isSure || this.#rows > 1)) {
      this.#part = [];
      return "total";
    }
    const hasAmount = cells.some((cell) => !Number.isNaN(amountIn(cell)));
    return (isCalled ? isSure && hasAmount : addsUp) ? "maybe" : undefined;
  }
}

/** A remark such as "Exported on 3 May", alone in its row. Set apart, any sentence is one. */
export function isNote(cells: string[], isSetApart: boolean): boolean {
  if (filledIn(cells) > 1) return false;
  return NOTE.test(cells[0]) || (isSetApart && /^\S+ \S+ \S|: /.test(cells[0]));
}

function isWords(cell: string): boolean {
  return /\p{L}/u.test(cell);
}

/** A rough reading that needs no notation. Where it errs, a total only stays unproven. */
function amountIn(cell: string): number {
  const [, whole, cents = "0"] = cell.length < 30 && AMOUNT.exec(cell) || [];
  return whole ? Number(`${whole.replace(/[^-\d]/g, "")}.${cents}`) : NaN;
}
