// Days, and instants in the visitor's time zone. Until the script runs, that zone is UTC.

import { asText, own, withEdits } from "topspin/island";
import { date, datetime, type Format, momentOf, Unreadable } from "topspin/types";
import type { Form } from "../state/form.ts";
import type { Field } from "../types/config.ts";
import type { Feature, FieldType } from "../types/feature.ts";

export default function dates(form: Form): Feature {
  const format = (): Format => ({ lang: form.view.page.info.lang, isLocal: form.state.isLocal });
  const valueTypeOf = ({ type }: Field) => type === "date" ? date : datetime;
  /** A time that came without a zone is the same on every clock. */
  const isInstant = (field: Field): boolean =>
    field.type === "datetime" && momentOf(form.given(field))?.kind !== "clock";
  const isInUTC = (field: Field): boolean => isInstant(field) && !form.state.isLocal;

  const type: FieldType = {
    texts: (field, value) => [valueTypeOf(field).edit(value, format()) || asText(value)],
    value(field, [text], original) {
      if (isForeign(original) && text.trim()) return text;
      if (field.type === "date" && text.trim() && momentOf(text)?.kind !== "day") {
        throw new Unreadable("Enter a whole date");
      }
      return valueTypeOf(field).writeBack(text, original, format());
    },
    show: (field, value) =>
      valueTypeOf(field).show(value, format()) +
      (momentOf(value) && isInUTC(field) ? " UTC" : ""),
    input: (field) => ({
      type: isForeign(form.given(field))
        ? "text"
        : field.type === "date"
        ? "date"
        : "datetime-local",
      dir: undefined,
      unit: field.type === "date" ? undefined : isInUTC(field) ? "UTC" : "",
    }),
  };
  return {
    fieldTypes: { date: type, datetime: type },
    start() {
      const { draft } = form.state;
      const moved = form.inputs.filter(isInstant).flatMap(({ key }) => {
        const local = datetime.edit(`${own(draft.edits, key)}Z`, { isLocal: true });
        return local ? [[key, [local]]] : [];
      });
      form.set({ isLocal: true, draft: withEdits(draft, Object.fromEntries(moved)) });
    },
  };
}

/** A date input would show nothing of a value in another spelling, so it is edited as text. */
function isForeign(value: unknown): boolean {
  return asText(value) !== "" && !momentOf(value);
}
