/** A JSON Schema's keys and words to choose from, listed under the key that holds them. */
export function keysOf(schema) {
  const found = {};
  const followed = new Set();
  const add = (holder, name) => (found[holder] ??= new Set()).add(name);
  function walk(node, holder) {
    if (!node || typeof node !== "object") return;
    if (node.$ref?.startsWith("#/") && !followed.has(holder + node.$ref)) {
      followed.add(holder + node.$ref);
      walk(node.$ref.split("/").slice(1).reduce((part, name) => part[name], schema), holder);
    }
    for (const word of node.enum ?? []) if (typeof word === "string") add(holder, `=${word}`);
    for (const [key, value] of Object.entries(node.properties ?? {})) {
      add(holder, key);
      walk(value, key);
    }
    const { items, additionalProperties, anyOf, oneOf, allOf } = node;
    for (const part of [items, additionalProperties, anyOf, oneOf, allOf].flat()) {
      walk(part, holder);
    }
  }
  walk(schema, "(root)");
  return found;
}
