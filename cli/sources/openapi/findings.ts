/** Lines for the closing report. */
export interface Findings {
  guessed: string[];
  leftOut: string[];
}
