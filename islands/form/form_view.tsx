import type { TargetedSubmitEvent, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { stringifyJson, useSetData, useUpdate, useView, type ViewProps } from "topspin/island";
import { ACTION_FIELD, Actions, ASKED_FIELD, RECORD_FIELD } from "./actions.tsx";
import { read } from "./edit.ts";
import { extras, loadExtras } from "./extras.ts";
import { Form } from "./form.ts";
import { Groups } from "./groups.tsx";
import { press, report } from "./run.ts";
import type { FormConfig, FormState, Typed } from "./types.ts";

type Props = ViewProps<FormConfig, FormState>;

export async function prepare({ config, data }: Props): Promise<void> {
  if (config.hasExtras || data.record) await loadExtras();
}

export function FormView({ config, data }: Props): VNode {
  const view = useView();
  const form = useMemo(() => new Form(view, config, data), [view]);
  const element = useRef<HTMLFormElement>(null);
  const id = form.idOf("PongFormFrm");
  // Taken before hydration touches the controls: the visitor may have been quicker than the script.
  const early = useMemo(() => {
    const rendered = globalThis.document?.getElementById(id);
    return rendered && new FormData(rendered as HTMLFormElement);
  }, []);
  useLayoutEffect(() => {
    const stop = extras?.watch(form, element.current!);
    if (early) read(form, early);
    return stop;
  }, [form]);
  const receive = (use: (loaded: NonNullable<typeof extras>, since: Typed) => unknown): unknown => {
    const since = form.state.typed;
    return loadExtras().then((loaded) => use(loaded, since), (error) => report(form, error));
  };
  useUpdate((_, update) => receive(({ load }, since) => load(form, update, since)));
  useSetData((_, handed) => receive(({ take }, since) => take(form, handed, since)));

  const readControls = (): void => read(form, new FormData(element.current!));

  async function submit(event: TargetedSubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    readControls();
    const controls = (selector: string): HTMLInputElement[] => [
      ...element.current?.querySelectorAll<HTMLInputElement>(selector) ?? [],
    ];
    const button = event.submitter as HTMLButtonElement | null;
    const action = config.actions.find(({ id }) =>
      button?.name === ACTION_FIELD && id === button.value
    );
    if (!action) return;
    const unreadable = controls("input").filter(({ validity }) => validity.badInput);
    const isDone = await press(form, action, unreadable.map(({ name }) => name));
    if (isDone && action.reset) { for (const input of unreadable) input.value = ""; }
    // Once the outcome is rendered. A button that has gone must not take the focus with it.
    setTimeout(() => {
      if (!isDone) controls("[aria-invalid=true]")[0]?.focus();
      else if (document.activeElement === document.body && !button!.isConnected) {
        controls("[name]:not([type=hidden])")[0]?.focus();
      }
    });
  }

  const { record, busy, asked } = form.state;
  const isOpen = ([name]: [string, unknown]): boolean =>
    !form.inputs.some((field) => field.name === name && field.secret);
  return (
    <div id={form.idOf("PongFormDiv")} class="pongFormFrm">
      <form
        ref={element}
        id={id}
        method="post"
        action={view.postURL}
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
        <Groups form={form} />
        <Actions form={form} />
        {record && (
          <input
            type="hidden"
            name={RECORD_FIELD}
            value={stringifyJson(Object.fromEntries(Object.entries(record).filter(isOpen)))}
          />
        )}
        {asked && <input type="hidden" name={ASKED_FIELD} value={asked} />}
      </form>
    </div>
  );
}
