import { singularOf } from "../../../core/described/names.ts";
import { fold } from "../../../core/types/order.ts";

/** `petTypeID`, `pet_type_id` and `pet-type-id` are the same three words. */
export function wordsOf(name: string): string[] {
  return fold(name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, " ")).match(/[\p{L}\p{N}]+/gu) ?? [];
}

/** A name without case and separators. */
export function loosely(name: string): string {
  return wordsOf(name).join("");
}

/** `PetTypes` and `pet_type` have the same one. */
export function nounKey(name: string): string {
  return singularOf(loosely(name));
}

export function isSameNoun(one: string, other: string): boolean {
  return nounKey(one) === nounKey(other);
}

/** `name`, or else the first of `name-2`, `name-3`… that is free. It is then taken. */
export function claim(name: string, taken: Set<string>): string {
  let free = name;
  for (let number = 2; taken.has(free); number++) free = `${name}-${number}`;
  taken.add(free);
  return free;
}
