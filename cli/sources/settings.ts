import { applyEdits, modify } from "jsonc-parser";
import { formatPath, SetupError } from "../../core/config/problem.ts";
import type { JsonSource } from "../../core/config/source.ts";
import { stringifyJson } from "../../core/data/json.ts";
import { isValues, own, type Values } from "../../core/data/values.ts";

const formattingOptions = { insertSpaces: true, tabSize: 2 };

/** The text of `site.json` with these additions, and with its comments. No value is replaced. */
export function withSettings({ text, value }: JsonSource, additions: Values): string {
  const add = (present: unknown, wanted: unknown, path: string[]) => {
    if (isValues(present) && isValues(wanted)) {
      for (const key of Object.keys(wanted)) add(own(present, key), wanted[key], [...path, key]);
    } else if (present === undefined) {
      text = applyEdits(text, modify(text, path, wanted, { formattingOptions }));
    } else if (stringifyJson(present) !== stringifyJson(wanted)) {
      throw new SetupError(`Cannot add ${formatPath(path)} to site.json: it is set already`);
    }
  };
  add(value, additions, []);
  return text;
}
