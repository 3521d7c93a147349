import { asText, own, type SetData, type Update } from "topspin/island";
import type { Form } from "../../state/form.ts";
import type { Edits } from "../../types/state.ts";

/** Knows whether the form holds changes that would be lost, and asks before they are. */
export class Unsaved {
  /** What had been edited when the last write began. A new record's edits outlive its saving. */
  saved: Edits = {};
  /** The last message that the visitor turned down, so that a poll asks only once. */
  #declined?: string;

  constructor(private readonly form: Form) {}

  get exists(): boolean {
    const { form } = this;
    const { key, presetFromQuery, actions } = form.config;
    const { record, edits } = form.state.draft;
    const isForRecords = key || presetFromQuery || record;
    if (!isForRecords || !actions.some((action) => action.saves && form.offers(action))) {
      return false;
    }
    return form.inputs.some((field) =>
      !field.unsent && form.shows(field) && form.isChanged(field) &&
      own(edits, field.key) !== own(this.saved, field.key)
    );
  }

  /** Whether the message may replace what the form holds. */
  async allows(message: Update | SetData): Promise<boolean> {
    const { view } = this.form;
    const subject = asText(message.kind === "update" ? message.params : message.data);
    if (!message.pressed && subject === this.#declined) return false;
    this.#declined = subject;
    const isAllowed = await view.confirm(
      view.t("Discard your unsaved changes?"),
      view.t("Discard"),
    );
    if (isAllowed) this.#declined = undefined;
    return isAllowed;
  }

  guardPage(signal: AbortSignal): void {
    addEventListener("beforeunload", (event) => this.exists && event.preventDefault(), { signal });
  }
}
