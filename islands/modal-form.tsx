import { useSignal } from "@preact/signals";
import type { TargetedSubmitEvent, VNode } from "preact";
import { closes, SignInAgain, Text, useView, type ViewProps } from "topspin/island";
import { type ModalForm, type Property, refusalOf, save } from "./modal-form/save.ts";

export default function ModalFormDialog({ id, data: form }: ViewProps<unknown, ModalForm>): VNode {
  const view = useView();
  const refusal = useSignal<ReturnType<typeof refusalOf>>(form);
  const { problem, signInURL } = refusal.value;
  const isSaving = useSignal(false);

  async function submit(event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (isSaving.value) return;
    const element = event.currentTarget;
    isSaving.value = true;
    refusal.value = {};
    try {
      await save(view, form, new FormData(element));
      element.closest("dialog")!.close();
    } catch (error) {
      refusal.value = refusalOf(error);
    }
    isSaving.value = false;
  }

  return (
    <form method="post" action={view.postURL} onSubmit={submit} aria-busy={isSaving.value}>
      {form.properties.map((property) => (
        <label key={property.name}>
          <Text text={view.t(property.label)} />
          <Control {...property} />
        </label>
      ))}
      {problem && (
        <p class="problem" role="alert">
          {problem}
          {signInURL && <SignInAgain url={signInURL} />}
        </p>
      )}
      <div class="dialog-actions">
        <button type="button" {...closes(id)}>{view.t("Cancel")}</button>
        <button type="submit" class="primary" aria-disabled={isSaving.value}>
          {view.t("Save")}
        </button>
      </div>
    </form>
  );
}

/** The browser owns the value, so that hydration cannot undo what was typed. */
function Control({ name, kind, rows, value, typed = value }: Property): VNode {
  // In markup, a text area's first line break does not count.
  const lead = !globalThis.document && /^\r?\n/.test(typed) ? "\n" : "";
  return kind === "textarea"
    ? <textarea name={name} rows={rows} defaultValue={lead + typed} dir="auto" />
    : <input name={name} type={kind as "text"} defaultValue={typed} dir="auto" />;
}
