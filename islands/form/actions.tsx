import type { VNode } from "preact";
import { Text } from "topspin/island";
import { extras } from "./extras.ts";
import type { Form } from "./form.ts";

/** The fields by which a post without JavaScript tells the server what the controls cannot. */
export const ACTION_FIELD = "_action";
export const RECORD_FIELD = "_record";
export const ASKED_FIELD = "_asked";

/** The buttons and links, and what came of the last press. Enter presses the first button. */
export function Actions({ form }: { form: Form }): VNode {
  const { view, config, state: { busy, problem, success } } = form;
  const shown = config.actions.filter((action) => form.shows(action));
  const buttons = shown.filter(({ kind }) => kind === "button");
  return (
    <>
      {problem && <p class="problem" role="alert">{problem}</p>}
      <div class="pongFormActions">
        {shown.map((action) => {
          const { id, kind, method, label } = action;
          if (kind === "link") {
            return extras && <extras.ActionLink key={id} {...{ form, action }} />;
          }
          return kind === "button" && (
            <button
              key={id}
              type="submit"
              id={form.idOf(`Bt${id}`)}
              name={ACTION_FIELD}
              value={id}
              class={method === "DELETE" ? "danger" : action === buttons[0] ? "primary" : undefined}
              disabled={!form.enables(action)}
              aria-disabled={busy ? true : undefined}
              aria-busy={busy === id || undefined}
            >
              <Text text={view.t(label)} />
            </button>
          );
        })}
        {config.isLively && (
          <button type="submit" class="without-script">{view.t("Apply changes")}</button>
        )}
        <span role="status">{success}</span>
      </div>
    </>
  );
}
