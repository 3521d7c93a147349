import { Failure, isValues, type View, withQuery } from "topspin/island";
import type { ImportConfig, Report, Step } from "./types.ts";

const OPTIONS = ["decimal", "dates", "encoding", "null", "totals", "skip", "zone"];

export function importURL(view: View): string {
  return view.dialect.join(view.resourceURL, "_import");
}

/**
 * Checks the file, or stores it if the form's `store` says that this very file was checked with
 * these options. So nothing is stored that the visitor has not seen a preview of.
 */
export async function send(
  view: View,
  config: ImportConfig,
  file: File | undefined,
  form: FormData,
): Promise<Step> {
  if (!file?.name) return { problem: view.t("Choose a file first") };
  const options = OPTIONS.flatMap((name) =>
    form.getAll(name).filter(Boolean).map((value): [string, string] => [name, String(value)])
  );
  const checked = `${new URLSearchParams([[file.name, `${file.size}`], ...options])}`;
  const step = { fileName: file.name, options, checked };
  const body = new FormData();
  for (const [name, value] of options) body.append(name, value);
  body.append("file", file);
  const url = withQuery(importURL(view), form.get("store") === checked ? "" : "preview=1");
  let report: Report;
  try {
    report = (await view.fetch({ method: "POST", url, body })).exactJson() as Report;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    // The collection may have changed since the preview.
    const found = isValues(error.data) && error.data.problems ? error.data as unknown : undefined;
    const problem = found ? view.t("Nothing was imported") : view.t(error.message);
    return { ...step, report: found as Report | undefined, problem };
  }
  if (!report.stored) return { ...step, report };
  view.react(config, {});
  return { report, isDone: true };
}
