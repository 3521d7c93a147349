// Numbers and exact decimals. A number input drops a decimal comma without a word, so they are
// typed into a text box that steps as one would.

import type { TargetedKeyboardEvent } from "preact";
import { asText } from "topspin/island";
import {
  decimal,
  type Format,
  integer,
  number,
  parseNumber,
  Unreadable,
  type ValueType,
} from "topspin/types";
import type { Form } from "../state/form.ts";
import type { Field } from "../types/config.ts";
import type { Feature, FieldType } from "../types/feature.ts";

const ARROWS: Record<string, number> = { ArrowUp: 1, ArrowDown: -1 };

export default function numbers(form: Form): Feature {
  const { lang } = form.view.page.info;
  const formatOf = ({ digits, currency }: Field): Format => ({ lang, digits, currency });

  /** The number that a text stands for, or the text if it stands for none. */
  function readOrKeep(text: string): unknown {
    try {
      return number.read(text, { lang });
    } catch {
      return text;
    }
  }

  function stepBy(field: Field, event: TargetedKeyboardEvent<HTMLInputElement>): void {
    const { min = -Infinity, max = Infinity, step = 1 } = field;
    const input = event.currentTarget;
    const current = readOrKeep(input.value) ?? 0;
    if (!ARROWS[event.key] || input.readOnly || typeof current !== "number") return;
    event.preventDefault();
    // Fifteen digits hide the noise of binary fractions.
    const next = Number((current + ARROWS[event.key] * step).toPrecision(15));
    input.value = valueTypeOf(field).edit(Math.min(Math.max(next, min), max), formatOf(field));
    for (const name of ["input", "change"]) input.dispatchEvent(new Event(name, { bubbles: true }));
  }

  function input(field: Field): Record<string, unknown> {
    const now = readOrKeep(form.texts(field)[0]);
    return {
      unit: field.currency,
      type: "text",
      // A phone's number pad has no minus.
      inputMode: field.min! >= 0 ? "decimal" : undefined,
      role: "spinbutton",
      "aria-valuenow": typeof now === "number" ? now : undefined,
      "aria-valuemin": field.min,
      "aria-valuemax": field.max,
      onKeyDown: (event: TargetedKeyboardEvent<HTMLInputElement>) => stepBy(field, event),
    };
  }

  const type: FieldType = {
    texts: (field, value) => [valueTypeOf(field).edit(value, formatOf(field))],
    value(field, [text], original) {
      if (text.trim() && !parseNumber(text, ".") && !parseNumber(text, ",")) {
        throw new Unreadable("Enter a number");
      }
      return valueTypeOf(field).writeBack(text, original, formatOf(field));
    },
    show: (field, value) => valueTypeOf(field).show(value, formatOf(field)),
    wireTexts: (
      [text],
    ) => [Number(text) === Number(readOrKeep(text)) ? text : asText(readOrKeep(text))],
    input,
  };
  return { fieldTypes: { number: type, decimal: type } };
}

function valueTypeOf({ type, digits }: Field): ValueType {
  if (digits === 0) return integer;
  return type === "decimal" ? decimal : number;
}
