import { Failure } from "topspin/island";
import { defineModule, loose, reactionsShape } from "topspin/module";
import { send, type UploadConfig, type UploadState } from "../../islands/upload/send.ts";

const schema = loose.object({
  input: loose.list(loose.object({
    id: loose.name.describe("The name under which it is sent."),
    label: loose.text.optional().describe("Its caption. Default: `id`."),
    value: loose.text.optional().describe("Its value at first."),
    hidden: loose.flag.optional().describe("Sends `value` without showing a field."),
  }, { name: "id" })).default([]).describe("Text fields that go with the file."),
  accept: loose.name.optional().describe('The files to offer, such as ".txt,image/*".'),
  ...reactionsShape,
});

/** A form that posts one file to the resource. */
export default defineModule<UploadConfig, UploadState>({
  schema,
  load: (view) => ({ isDone: view.done }),
  async submit(view, form) {
    try {
      await send(view, view.config, form);
      return { outcome: "done", data: { isDone: true } };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const typed = view.config.input
        .map(({ id }): [string, string] => [id, String(form.get(id) ?? "")]);
      return { outcome: "failed", data: { problem: error.message, typed } };
    }
  },
});
