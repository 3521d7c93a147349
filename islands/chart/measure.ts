// The server cannot measure text, so room for labels is reckoned from their length.

export interface Tick {
  /** Its place along the axis, from 0 to 1. */
  at: number;
  label: string;
}

/** The width of the longest text, in em; rather too much than too little. */
export function widestOf(texts: string[]): number {
  const widthOf = (text: string) =>
    [...text].reduce((sum, letter) => sum + (letter > "\u2e7f" ? 1.05 : 0.62), 0);
  return texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
}

export function rounded(number: number, digits = 1): number {
  return Number(number.toFixed(digits));
}

export function percent(share: number): string {
  return `${rounded(share * 100, 2)}%`;
}

/** The least and the greatest. `Math.min(...numbers)` would overflow the stack on a long list. */
export function extent(numbers: number[]): [least: number, most: number] {
  return [
    numbers.reduce((a, b) => Math.min(a, b), Infinity),
    numbers.reduce((a, b) => Math.max(a, b), -Infinity),
  ];
}
