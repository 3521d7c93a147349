import { json } from "topspin/types";
import type { Feature } from "../types/feature.ts";

/** Objects and lists, typed as JSON. */
export default function jsonFields(): Feature {
  return {
    fieldTypes: {
      json: {
        texts: (_field, value) => [json.edit(value)],
        // What starts as an object or a list must be one, or a slip would be saved as a text.
        value: (_field, [text], original) =>
          json.writeBack(text, /^\s*[[{]/.test(text) ? {} : original),
      },
    },
  };
}
