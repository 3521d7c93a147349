import { useSignal } from "@preact/signals";
import type { TargetedSubmitEvent, VNode } from "preact";
import { closes, messageOf, Text, useView, type ViewProps } from "topspin/island";
import { type ModalForm, type Property, save } from "./modal-form/save.ts";

export default function ModalFormDialog({ id, data: form }: ViewProps<unknown, ModalForm>): VNode {
  const view = useView();
  const problem = useSignal(form.problem);
  const isSaving = useSignal(false);

  async function submit(event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (isSaving.value) return;
    const element = event.currentTarget;
    isSaving.value = true;
    problem.value = undefined;
    try {
      await save(view, form, new FormData(element));
      element.closest("dialog")!.close();
    } catch (error) {
      problem.value = messageOf(error);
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
      {problem.value && <p class="problem" role="alert">{problem}</p>}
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
function Control({ name, kind, rows, value }: Property): VNode {
  return kind === "textarea"
    ? <textarea name={name} rows={rows} defaultValue={value} />
    : <input name={name} type={kind as "text"} defaultValue={value} />;
}
