import { own } from "topspin/island";

/** Highlighting holds the thread, for about a millisecond a kilobyte. */
const LONGEST = 100_000;
/** Where PoNG's highlighter has another name for a language. */
const NAMES = { clang: "cpp", "bash-script": "bash", "php-script": "php" };

/** The text as markup with its tokens named; nothing if it is too long or of no known language. */
export async function highlight(text: string, type: string): Promise<string | undefined> {
  if (type === "plain" || text.length > LONGEST) return undefined;
  const { default: highlighter } = await import("highlight.js/lib/common");
  const language = own(NAMES, type) ?? type;
  if (!highlighter.getLanguage(language)) return undefined;
  return highlighter.highlight(text, { language, ignoreIllegals: true }).value;
}
