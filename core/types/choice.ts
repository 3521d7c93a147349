// A choice holds the keys of its options. Many services send the chosen records in their place.

import { asText } from "../data/json.ts";
import { isEmpty, isValues, valueAt } from "../data/values.ts";

/** The keys in a loaded value, as texts. `keyName` is the key's field in a record. */
export function chosenKeys(value: unknown, keyName?: string): string[] {
  return [value].flat().filter((item) => !isEmpty(item)).map((item) =>
    asText(keyOf(item, keyName))
  );
}

/** The chosen keys as a list, in the form of `original`: its items stay as and where they were. */
export function withChosen(keys: unknown[], original: unknown, keyName?: string): unknown[] {
  const before = [original].flat().filter((item) => !isEmpty(item));
  const isChosen = (item: unknown) =>
    keys.some((key) => asText(key) === asText(keyOf(item, keyName)));
  const known = chosenKeys(before, keyName);
  const [sample] = before;
  const added = keys.filter((key) => !known.includes(asText(key))).map((key) => {
    const isNumbered = typeof keyOf(sample, keyName) === "number" && String(Number(key)) === key;
    const typed = isNumbered ? Number(key) : key;
    return isValues(sample) ? { [keyNameIn(sample, keyName)]: typed } : typed;
  });
  return [...before.filter(isChosen), ...added];
}

function keyOf(item: unknown, keyName?: string): unknown {
  return isValues(item) ? valueAt(item, keyNameIn(item, keyName)) ?? item : item;
}

function keyNameIn(record: object, keyName = "id"): string {
  return [keyName, "id", "value", "_id", "key", "code"].find((name) => name in record) ?? keyName;
}
