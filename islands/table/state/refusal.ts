import { Failure, messageOf, own, placeErrors, Unreadable, type View } from "topspin/island";

/** What an error says about a field, or else what it says at all. */
export function reasonFor(view: View, error: unknown, field: string): string {
  if (error instanceof Unreadable) return view.t(error.text, error.values);
  if (!(error instanceof Failure)) return messageOf(error);
  if (error.status === 412) {
    return view.t("Someone else has changed this row. Saving again overwrites that");
  }
  const { message, fields } = placeErrors(error, [field]);
  return own(fields, field) ?? message;
}
