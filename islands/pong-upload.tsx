import { useSignal } from "@preact/signals";
import Upload from "lucide/dist/esm/icons/upload.mjs";
import type { TargetedSubmitEvent, VNode } from "preact";
import { Icon, messageOf, Text, useView, type ViewProps } from "topspin/island";
import { send, type UploadConfig, type UploadState } from "./upload/send.ts";

export default function UploadForm(
  { id, config, data }: ViewProps<UploadConfig, UploadState>,
): VNode {
  const view = useView();
  const state = useSignal(data);
  const isSending = useSignal(false);
  const typed = new Map(data.typed);

  async function submit(event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (isSending.value) return;
    const form = event.currentTarget;
    isSending.value = true;
    state.value = {};
    try {
      await send(view, config, new FormData(form));
      form.reset();
      state.value = { isDone: true };
    } catch (error) {
      state.value = { problem: messageOf(error) };
    }
    isSending.value = false;
  }

  return (
    <form
      class="UploadForm"
      method="post"
      enctype="multipart/form-data"
      action={view.postURL}
      onSubmit={submit}
      aria-busy={isSending.value}
    >
      {config.input.filter(({ hidden }) => !hidden).map((input) => (
        <label key={input.id} id={`${id}Content${input.id}`}>
          <Text text={view.t(input.label ?? input.id)} />
          <input name={input.id} defaultValue={typed.get(input.id) ?? input.value} required />
        </label>
      ))}
      <label>
        {view.t("File")}
        <input id={`${id}ContentFile`} type="file" name="file" accept={config.accept} required />
      </label>
      {state.value.problem && <p class="problem" role="alert">{state.value.problem}</p>}
      <div class="upload-actions">
        <button
          id={`${id}ContentUploadBtn`}
          type="submit"
          class="primary"
          aria-disabled={isSending.value}
        >
          <Icon of={Upload} /> {view.t("Upload")}
        </button>
        <span role="status">{state.value.isDone && view.t("The file has been uploaded")}</span>
      </div>
    </form>
  );
}
