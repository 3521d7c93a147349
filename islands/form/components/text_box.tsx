import type { VNode } from "preact";
import { asText } from "topspin/island";
import type { Form } from "../state/form.ts";
import type { ControlProps } from "../types/feature.ts";

const LINES_OF_A_LOADED_TEXT = 3;

export function TextBox(
  { form, field, attributes, readOnly }: ControlProps & { form: Form },
): VNode {
  const { type, placeholder, options, source } = field;
  const [text = ""] = form.texts(field);
  const given = asText(form.given(field));
  const box = {
    ...attributes,
    value: text,
    readOnly,
    placeholder: placeholder && form.view.t(placeholder),
  };
  // An input would drop the line breaks of a loaded text.
  const rows = field.rows ?? (type === "text" && /[\r\n]/.test(given) && LINES_OF_A_LOADED_TEXT);
  if (rows) {
    // In markup, a text area's first line break does not count.
    const lead = !globalThis.document && text.startsWith("\n") ? "\n" : "";
    return <textarea {...box} value={lead + text} rows={rows} dir="auto" />;
  }
  // An email input would rewrite such an address in punycode.
  const isInternational = type === "email" && /[^\0-~]/.test(given);
  const { unit, ...more } = form.typeOf(field).input?.(field) ?? {};
  const input = (
    <input
      {...box}
      type={isInternational ? "text" : type as "text"}
      inputMode={isInternational ? "email" : undefined}
      list={options || source ? `${attributes.id}-list` : undefined}
      dir="auto"
      {...more}
    />
  );
  return unit === undefined ? input : (
    <span class="with-unit">
      {input}
      {unit && <span>{unit}</span>}
    </span>
  );
}
