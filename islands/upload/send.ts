import { Failure, type Reactions, type View } from "topspin/island";

export interface UploadConfig extends Reactions {
  input: { id: string; label?: string; value?: string; hidden?: boolean }[];
  accept?: string;
}

export interface UploadState {
  problem?: string;
  isDone?: boolean;
  /** What was typed, by input id, for a form that comes back from the server. */
  typed?: [id: string, text: string][];
}

/** Posts the inputs, the page's parameters and last the file, which streaming parsers rely on. */
export async function send(view: View, config: UploadConfig, form: FormData): Promise<void> {
  const file = form.get("file");
  if (!(file instanceof File) || !file.name) throw new Failure(view.t("Choose a file first"));
  const body = new FormData();
  for (const { id, value = "", hidden } of config.input) {
    body.append(id, hidden ? value : String(form.get(id) ?? ""));
  }
  for (const [name, value] of Object.entries(view.dialect.forwarded(view.page.info.query))) {
    if (!/^(layout|lang|file)$/.test(name) && !body.has(name)) body.append(name, String(value));
  }
  body.append("file", file);
  const reply = await view.fetch({ method: "POST", url: view.resourceURL, body });
  view.notify(view.t("The file has been uploaded"));
  view.react(config, { reply });
}
