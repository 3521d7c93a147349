import type { Failure } from "../failure.ts";

/**
 * A refusal's messages by the ids of a view's fields, however the service spells those. What
 * belongs to none of them joins the message, so that nothing goes unsaid.
 */
export function placeErrors(
  { message, fields = {} }: { message: string; fields?: Failure["fields"] },
  ids: readonly string[],
): { message: string; fields: Record<string, string> } {
  const loosely = (name: string) => name.toLowerCase().replace(/[_-]/g, "");
  const placed = new Map<string, string>();
  const unplaced: string[] = [];
  for (const [name, words] of Object.entries(fields)) {
    const id = ids.find((id) => id === name) ?? ids.find((id) => loosely(id) === loosely(name)) ??
      ids.find((id) => `${loosely(name)}.`.startsWith(`${loosely(id)}.`)) ??
      ids.find((id) => id === `data.attributes.${name}` || id === `attributes.${name}`);
    if (id === undefined) unplaced.push(`${name}: ${words}`);
    else placed.set(id, placed.has(id) ? `${placed.get(id)} ${words}` : words);
  }
  const whole = unplaced.length
    ? `${message.replace(/\.$/, "")}. ${unplaced.join(" · ")}`
    : message;
  return { message: whole, fields: Object.fromEntries(placed) };
}
