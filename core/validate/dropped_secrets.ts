import type { Problem } from "../config/problem.ts";
import { asText } from "../data/json.ts";
import { valueAt } from "../data/values.ts";
import { type Part, textsIn } from "./written.ts";

/** Each button that sends a form by GET, which leaves out its secrets where PoNG sent them. */
export function droppedSecrets(part: Part): Problem[] {
  const texts = [...textsIn(part)];
  const isInHeader = (field: object) =>
    valueAt(field, "basicAuth") || asText(valueAt(field, "request")).includes("header");
  const secrets = texts
    .filter(({ key, text }) => key === "type" && /^(password|secret)$/i.test(text))
    .filter(({ holder }) => !isInHeader(holder))
    .map(({ holder }) => `"${asText(valueAt(holder, "id"))}"`);
  if (!secrets.length) return [];
  const message = `Found GET, which leaves out ${secrets.join(" and ")}, as a secret must not ` +
    "stand in an address. Use POST, or a header";
  return texts
    .filter(({ key, text, holder }) =>
      key === "method" && /^get$/i.test(text) && "actionName" in holder
    )
    .map(({ path }) => part.source.problemAt(path, message, "warning"));
}
