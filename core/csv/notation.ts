// Numbers and dates as people write them. "1.234" and "01/02/2026" have two meanings, so a cell is
// read in the notation that the cells round it prove, and never by a guess.

export const DECIMAL_MARKS = [".", ","] as const;
export const DATE_ORDERS = ["dmy", "mdy"] as const;

/** What the author of a file says about it, where the file itself leaves it open. */
export interface Notation {
  decimal?: (typeof DECIMAL_MARKS)[number];
  dates?: (typeof DATE_ORDERS)[number];
}

/** A cell in JSON's spelling, or as it was if it cannot be read; or else why it is unclear. */
export interface Reading {
  value?: unknown;
  doubt?: string;
}

type Read<Style> = (cell: string, style: Style) => string | undefined;

const MONTHS =
  "january february march april may june july august september october november december"
    .split(" ");

/** `others` are the cells of all number columns, asked only if the column itself proves nothing. */
export function readNumbers(
  cells: string[],
  others: () => string[],
  given?: Notation["decimal"],
): Reading[] {
  const signs = cells.map((cell) => cell.match(/\p{Sc}/u)?.[0]);
  const currency = signs.find(Boolean);
  return readColumn(cells, others, given ? [given] : DECIMAL_MARKS, readNumber, "decimal")
    .map((reading, index) =>
      signs[index] && signs[index] !== currency
        ? { doubt: `Found "${cells[index]}", wanted an amount in ${currency} as above it` }
        : reading
    );
}

export function readDates(
  cells: string[],
  others: () => string[],
  given?: Notation["dates"],
): Reading[] {
  return readColumn(cells, others, given ? [given] : DATE_ORDERS, readDate, "dates")
    .map((reading, index) =>
      /^\d\d?([./-])\d\d?\1\d\d$/.test(cells[index])
        ? {
          doubt: `Found "${
            cells[index]
          }", whose century is unclear. Write the year with four digits`,
        }
        : reading
    );
}

function readColumn<Style extends string>(
  cells: string[],
  others: () => string[],
  styles: readonly Style[],
  read: Read<Style>,
  option: keyof Notation,
): Reading[] {
  const meanings = (cell: string, among: readonly Style[]) =>
    [...new Set(among.map((style) => read(cell, style)))].filter((value) => value !== undefined);
  const provenBy = (evidence: string[]) =>
    styles.filter((style) =>
      evidence.some((cell) =>
        read(cell, style) !== undefined &&
        meanings(cell, styles.filter((other) => other !== style)).length === 0
      )
    );
  let proven: Style[] | undefined;
  return cells.map((cell) => {
    const possible = meanings(cell, styles);
    if (possible.length < 2) return { value: possible[0] ?? cell };
    proven ??= provenBy(cells);
    if (!proven.length) proven = provenBy(others());
    if (!proven.length) proven = [...styles];
    if (proven.length === 1) return { value: read(cell, proven[0]) };
    return {
      doubt: `Found "${cell}", which may mean ${possible.join(" or ")}. Set the option ` +
        `"${option}" to ${styles.map((style) => `"${style}"`).join(" or ")}`,
    };
  });
}

/** A spreadsheet saves a cell as it shows it. */
const CURRENCY_SIGN = /^([+−-]?)\p{Sc}\s?|\s?\p{Sc}$/u;
const NUMBER_PATTERNS = { ".": numberPattern("\\.", ","), ",": numberPattern(",", "\\.") };

/** Thousands may be grouped by the other mark, a space or an apostrophe, and in the Indian way. */
function numberPattern(mark: string, otherMark: string): RegExp {
  const group = `[${otherMark}\\s'’]`;
  const whole = `\\d*|[1-9]\\d{0,2}(?:${group}\\d{3})+|[1-9]\\d?(?:${group}\\d{2})+${group}\\d{3}`;
  return new RegExp(`^([+−-]?)(${whole})(?:${mark}(\\d*))?(e[+-]?\\d+)?$`, "i");
}

function readNumber(cell: string, mark: "." | ","): string | undefined {
  const [, sign, whole, fraction, exponent = ""] =
    NUMBER_PATTERNS[mark].exec(cell.replace(CURRENCY_SIGN, "$1")) ?? [];
  if (!whole && !fraction) return undefined;
  return `${sign && sign !== "+" ? "-" : ""}${whole.replace(/\D/g, "") || 0}` +
    `${fraction ? `.${fraction}` : ""}${exponent}`;
}

function readDate(cell: string, order: "dmy" | "mdy"): string | undefined {
  if (cell.length > 40) return undefined;
  // A spreadsheet may add midnight to a date. Any other time would be lost, so it is refused.
  const text = cell.replace(/[T ](0?0:00(:00(\.0+)?)?Z?|12:00(:00)? AM)$/i, "").toLowerCase();
  const parts = text.split(/[\s,./-]+/);
  if (parts.length !== 3) return undefined;
  const [first, second, third] = parts;
  if (/^\d{4}$/.test(first)) return isoDate(first, second, third);
  // Nobody writes the month first with dots, and a month's name leaves no doubt.
  const isDayFirst = /^\d+\.|^\d+\W+[a-z]/.test(text) || (order === "dmy" && /^\d/.test(first));
  return isDayFirst ? isoDate(third, second, first) : isoDate(third, first, second);
}

function isoDate(year: string, month: string, day: string): string | undefined {
  const number = /^[a-z]{3}/.test(month)
    ? String(MONTHS.findIndex((name) => name.startsWith(month)) + 1)
    : month;
  const iso = `${year}-${number.padStart(2, "0")}-${day.padStart(2, "0")}`;
  const isReal = /^\d{4}-\d\d-\d\d$/.test(iso) && new Date(iso).toJSON()?.startsWith(iso);
  return isReal ? iso : undefined;
}
