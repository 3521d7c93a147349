import { own } from "../data/values.ts";
import type { Catalog } from "./catalog.ts";

const ONE_PLACEHOLDER = /^([^{}]+)\{\w+\}([^{}]*)$/;

/**
 * Translates a message that has its value in it already, by the entry whose `{placeholder}` stands
 * for that value. A value may be a list of labels, which are translated in turn.
 */
export function translateFilled(catalog: Catalog, message: string): string {
  const whole = own(catalog, message);
  if (whole !== undefined) return whole;
  const [closest] = Object.entries(catalog).flatMap(([text, translation]) => {
    const [, before, after] = text.match(ONE_PLACEHOLDER) ?? [];
    const fits = before && message.startsWith(before) && message.endsWith(after);
    return fits
      ? { translation, value: message.slice(before.length, -after.length || undefined) }
      : [];
  }).sort((a, b) => a.value.length - b.value.length);
  if (!closest) return message;
  const value = closest.value.split(", ").map((part) => own(catalog, part) ?? part).join(", ");
  return closest.translation.replace(/\{\w+\}/, () => value);
}
