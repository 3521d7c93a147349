import { formRequest, type View } from "topspin/island";

export interface Property {
  name: string;
  label: string;
  kind: "text" | "textarea" | "password";
  rows?: number;
  value: string;
}

export interface ModalForm {
  /** Where the values are posted. */
  url: string;
  /** The view to refresh afterwards. */
  viewId: string;
  properties: Property[];
  problem?: string;
}

export function typedInto({ properties }: ModalForm, fields: FormData): Record<string, string> {
  return Object.fromEntries(properties.map(({ name }) => [name, String(fields.get(name) ?? "")]));
}

export async function save(view: View, form: ModalForm, fields: FormData): Promise<void> {
  const body = new URLSearchParams(typedInto(form, fields)).toString();
  await view.fetch(formRequest("POST", form.url, body));
  view.notify(view.t("Saved"));
  view.update(form.viewId);
}
