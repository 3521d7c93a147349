import FileUp from "lucide/dist/esm/icons/file-up.mjs";
import type { TargetedSubmitEvent, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Icon, messageOf, safeURL, useView, type ViewProps } from "topspin/island";
import { Options } from "./import/options.tsx";
import { counted, Preview, Verdict } from "./import/preview.tsx";
import { send } from "./import/send.ts";
import type { ImportConfig, ImportData, Step } from "./import/types.ts";

export default function Import({ id, config, data }: ViewProps<ImportConfig, ImportData>): VNode {
  const view = useView();
  const form = useRef<HTMLFormElement>(null);
  const status = useRef<HTMLDivElement>(null);
  const turn = useRef(0);
  const [step, setStep] = useState<Step>(data);
  const [busy, setBusy] = useState<"checking" | "storing">();
  const { report, fileName, problem, isDone, checked } = step;
  // The input is emptied before each choice, and stays so if the visitor cancels.
  const file = useRef<File | undefined>(undefined);
  const chosenFile = () =>
    file.current = form.current?.querySelector<HTMLInputElement>("[type=file]")?.files?.[0] ??
      file.current;

  async function run(submitter?: HTMLElement | null): Promise<void> {
    const fields = new FormData(form.current!, submitter);
    fields.set("zone", new Intl.DateTimeFormat().resolvedOptions().timeZone);
    const mine = ++turn.current;
    setBusy(fields.has("store") ? "storing" : "checking");
    const next: Step = await send(view, config, chosenFile(), fields)
      .catch((error) => ({ problem: messageOf(error) }));
    if (mine !== turn.current) return;
    if (next.isDone) {
      form.current!.reset();
      file.current = undefined;
    }
    if (submitter) status.current!.focus();
    setStep(next);
    setBusy(undefined);
  }

  function submit(event: TargetedSubmitEvent<HTMLFormElement>): void {
    // A file that the server has kept goes back to the server.
    if (data.kept && !chosenFile()) return;
    event.preventDefault();
    if (!busy) run(event.submitter);
  }

  // A file may have been chosen before the script arrived.
  useEffect(() => void (chosenFile() && run()), []);

  if (!data.columns) return <p class="notice">{view.t("You may not add records here")}</p>;
  const isReady = Boolean(report?.count && !report.problemCount && !isDone);
  const listURL = config.listURL && safeURL(view.url(config.listURL));
  return (
    <form
      ref={form}
      method="post"
      enctype="multipart/form-data"
      action={view.postURL}
      aria-busy={Boolean(busy)}
      onSubmit={submit}
      onChange={() => chosenFile() && run()}
    >
      <fieldset disabled={busy === "storing"}>
        <label class="import-drop">
          <Icon of={FileUp} />
          <strong>{fileName ?? view.t("Choose a CSV file, or drop it here")}</strong>
          <input
            type="file"
            name="file"
            accept=".csv,.tsv,.txt,.json"
            aria-describedby={`${id}Columns`}
            // Choosing the same file again, once it is mended, must count as a change.
            onClick={({ currentTarget }) => currentTarget.value = ""}
          />
        </label>
        {data.kept && <input type="hidden" name="kept" value={data.kept} />}
        {data.kept && <input type="hidden" name="keptName" value={data.fileName} />}
        <p id={`${id}Columns`} class="muted">
          {view.t("Its first row names the columns:")}{" "}
          {data.columns.map(({ id, label, required }) =>
            (label ?? id) + (required ? ` (${view.t("required")})` : "")
          ).join(", ")}
        </p>
        <div class="import-status" role="status" tabindex={-1} ref={status}>
          {busy && <p class="muted">{view.t(busy === "storing" ? "Importing…" : "Checking…")}</p>}
          {!busy && problem && <p class="problem">{problem}</p>}
          {!busy && report && !isDone && <Verdict {...report} />}
          {!busy && isDone && (
            <p class="success">
              {report
                ? view.t("Records imported: {count}", counted(view, report.count))
                : view.t("The file has been imported")}
            </p>
          )}
        </div>
        {fileName && <Options {...step} />}
        {report && !isDone && <Preview {...report} />}
        {fileName && !data.kept && (
          <noscript>{view.t("This file is large: choose it once more to go on.")}</noscript>
        )}
        <div class="import-actions">
          <button type="submit" class={isReady || isDone ? undefined : "primary"}>
            {view.t("Check the file")}
          </button>
          {isReady && (
            <button type="submit" name="store" value={checked} class="primary" disabled={!!busy}>
              {report!.count === 1
                ? view.t("Import one record")
                : view.t("Import {count} records", counted(view, report!.count))}
            </button>
          )}
          {listURL && <a class="button" href={listURL}>{view.t("Back to the list")}</a>}
        </div>
      </fieldset>
    </form>
  );
}
