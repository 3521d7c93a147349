import type { VNode } from "preact";
import { asText } from "../data/json.ts";
import { isValues } from "../data/values.ts";
import type { OpenDialog, Output } from "../wire/effects.ts";
import { useView } from "../view/hooks.ts";
import { closes, Dialog } from "./dialog.tsx";
import { Html } from "./html.tsx";

/** Deeper JSON is printed as it is; nested lists stop being readable. */
const MAX_DEPTH = 6;

/** A service's reply, made readable. */
export function OutputView({ output }: { output: Output }): VNode {
  if ("html" in output) return <Html as="div" class="prose" html={output.html} />;
  if ("text" in output) return <p class="plain-text">{output.text}</p>;
  return <div class="json-output">{readable(output.json, 0)}</div>;
}

export function OutputDialog({ output, next, open }: OpenDialog & { open?: boolean }): VNode {
  const view = useView();
  const id = "topspinDialog";
  const isEmpty = Object.values(output)[0] === "";
  return (
    <Dialog id={id} title={view.t("Result")} open={open}>
      <div class="dialog-body">
        <OutputView output={isEmpty ? { text: view.t("Done") } : output} />
      </div>
      <div class="dialog-actions">
        {next
          ? <a class="button primary" href={next} autofocus>{view.t("OK")}</a>
          : (
            <button type="button" class="primary" autofocus {...closes(id, open)}>
              {view.t("OK")}
            </button>
          )}
      </div>
    </Dialog>
  );
}

function readable(value: unknown, depth: number): VNode | string {
  if (depth < MAX_DEPTH && Array.isArray(value)) {
    return <ul>{value.map((item, index) => <li key={index}>{readable(item, depth + 1)}</li>)}</ul>;
  }
  if (depth >= MAX_DEPTH || !isValues(value)) return asText(value);
  return (
    <dl>
      {Object.entries(value).map(([name, item]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{readable(item, depth + 1)}</dd>
        </div>
      ))}
    </dl>
  );
}
