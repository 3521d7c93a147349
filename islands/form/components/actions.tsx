import type { VNode } from "preact";
import { SignInAgain, Text } from "topspin/island";
import type { Form } from "../state/form.ts";
import { ACTION_FIELD } from "../state/posted.ts";

/** With more fields than this, the buttons would be out of sight for most of them. */
const LONG_FORM = 14;

/** The buttons and links, and what came of the last press. Enter presses the first button. */
export function Actions({ form }: { form: Form }): VNode {
  const { view, config, state: { busy, problem, signInURL, success } } = form;
  const shown = config.actions.filter((action) => form.offers(action));
  const first = shown.find(({ kind }) => kind === "button");
  const Link = form.features.find(({ Link }) => Link)?.Link;
  return (
    <div class={form.inputs.length > LONG_FORM ? "form-bar stays-in-sight" : "form-bar"}>
      {problem && (
        <p class="problem" role="alert">
          {problem}
          {signInURL && <SignInAgain url={signInURL} />}
        </p>
      )}
      <div class="pongFormActions">
        {shown.map((action) => {
          const { id, kind, method, label } = action;
          if (kind === "link") return Link && <Link key={id} action={action} />;
          return kind === "button" && (
            <button
              key={id}
              type="submit"
              id={form.idOf(`Bt${id}`)}
              name={ACTION_FIELD}
              value={id}
              class={method === "DELETE" ? "danger" : action === first ? "primary" : undefined}
              disabled={!form.enables(action)}
              aria-disabled={busy ? true : undefined}
              aria-busy={busy === id || undefined}
            >
              <Text text={view.t(label)} />
            </button>
          );
        })}
        {config.reactsToChanges && !form.state.isReadOnly && (
          <button type="submit" class="without-script">{view.t("Apply changes")}</button>
        )}
        <span role="status">{success}</span>
      </div>
    </div>
  );
}
