import {
  Failure,
  formRequest,
  messageOf,
  placeErrors,
  signInURLOf,
  textType,
  type View,
} from "topspin/island";

export interface Property {
  name: string;
  label: string;
  kind: "text" | "textarea" | "password";
  rows?: number;
  /** As it was loaded. */
  value: string;
  /** What a post without JavaScript had in its place. */
  typed?: string;
}

export interface ModalForm {
  /** Where the values are posted. */
  url: string;
  /** The view to refresh afterwards. */
  viewId: string;
  properties: Property[];
  problem?: string;
  /** Where to sign in again, if that is the problem. */
  signInURL?: string;
}

/** An input drops line breaks and a text area respells them, which is no edit. */
export function typedInto({ properties }: ModalForm, fields: FormData): Record<string, string> {
  return Object.fromEntries(properties.map(({ name, kind, value }) => {
    const typed = textType.read(String(fields.get(name) ?? ""));
    const shown = kind === "textarea" ? textType.read(value) : value.replace(/[\r\n]/g, "");
    return [name, typed === shown ? value : String(textType.writeBack(typed, value))];
  }));
}

/** A failure as the dialog shows it. */
export function refusalOf(error: unknown): Pick<ModalForm, "problem" | "signInURL"> {
  const failure = error instanceof Failure ? error : new Failure(messageOf(error));
  return { problem: placeErrors(failure, []).message, signInURL: signInURLOf(failure) };
}

export async function save(view: View, form: ModalForm, fields: FormData): Promise<void> {
  const body = new URLSearchParams(typedInto(form, fields)).toString();
  await view.fetch(formRequest("POST", form.url, body));
  view.notify(view.t("Saved"));
  view.update(form.viewId);
}
