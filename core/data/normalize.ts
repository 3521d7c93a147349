/** Unicode's bound for text that can be streamed; no language comes near it. */
const LONG_RUN_OF_MARKS = /((?:\p{M}|[\uff9e\uff9f]){30})(?:\p{M}|[\uff9e\uff9f])+/gu;

/** Text for comparing. `String.normalize` alone takes quadratic time over a run of accents. */
export function normalized(text: string, form: "NFC" | "NFKD" = "NFC"): string {
  return text.replace(LONG_RUN_OF_MARKS, "$1").normalize(form);
}
