import type { TargetedSubmitEvent, VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Form } from "../state/form.ts";
import { ACTION_FIELD, ASKED_FIELD } from "../state/posted.ts";
import { press } from "../state/run.ts";
import { Actions } from "./actions.tsx";
import { Groups } from "./groups.tsx";
import { useControls } from "./use_controls.ts";

export function FormView({ form }: { form: Form }): VNode {
  const { view, config, state: { draft, busy, asked } } = form;
  const id = form.idOf("PongFormFrm");
  const readControls = useControls(form, id);
  // On a reload or on Back a browser restores what was typed, whichever record the form then holds.
  const isForRecords = useRef(Boolean(config.key) || form.inputs.some(({ hidden }) => hidden));
  if (draft.record) isForRecords.current = true;
  const first = config.actions.find((action) => action.kind === "button" && form.offers(action));

  async function submit(event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    readControls();
    const controls = (selector: string): HTMLInputElement[] => [
      ...document.getElementById(id)?.querySelectorAll<HTMLInputElement>(selector) ?? [],
    ];
    const button = event.submitter as HTMLButtonElement | null;
    const action = config.actions.find(({ id }) =>
      button?.name === ACTION_FIELD && id === button.value
    );
    if (!action) return;
    const incomplete = controls("input").filter(({ validity }) => validity.badInput);
    const isDone = await press(form, action, incomplete.map(({ name }) => name));
    if (isDone && action.reset) { for (const input of incomplete) input.value = ""; }
    // Once the outcome is rendered. A button that has gone must not take the focus with it.
    setTimeout(() => {
      if (!isDone) controls("[aria-invalid=true]")[0]?.focus();
      else if (document.activeElement === document.body && !button!.isConnected) {
        controls("[name]:not([type=hidden])")[0]?.focus();
      }
    });
  }

  return (
    <div id={form.idOf("PongFormDiv")} class="pongFormFrm">
      <form
        id={id}
        method="post"
        action={view.postURL}
        enctype={config.features.includes("files") ? "multipart/form-data" : undefined}
        autocomplete={isForRecords.current ? "off" : undefined}
        noValidate
        aria-label={config.label && view.t(config.label)}
        aria-description={config.description}
        aria-busy={busy ? true : undefined}
        onInput={readControls}
        onChange={readControls}
        onSubmit={submit}
        // This Enter ends the composing of a character, and is not meant for the form.
        onKeyDown={(event) => event.key === "Enter" && event.isComposing && event.preventDefault()}
      >
        {
          // Enter presses the form's first button, which must not be a picker's Search.
          first && config.features.includes("references") &&
          (
            <button
              type="submit"
              name={ACTION_FIELD}
              value={first.id}
              disabled={!form.enables(first)}
              hidden
            />
          )
        }
        <Groups form={form} />
        <Actions form={form} />
        {form.features.map(({ Footer }, index) => Footer && <Footer key={index} />)}
        {asked && <input type="hidden" name={ASKED_FIELD} value={asked} />}
      </form>
    </div>
  );
}
