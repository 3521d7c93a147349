import type { VNode } from "preact";
import { closes, useView, type ViewProps } from "topspin/island";

export interface Editing {
  text: string;
  /** Text to copy from. */
  assistance?: string;
  problem?: string;
  isReadOnly?: boolean;
  /** The view has a `moduleConfig`, and so does not load what is edited here. */
  isUnused?: boolean;
}

export function Editor({ id, data }: ViewProps<unknown, Editing>): VNode {
  const view = useView();
  const { text, assistance, problem, isReadOnly, isUnused } = data;
  return (
    <form method="post" action={view.postURL}>
      {problem && <p class="problem" role="alert">{problem}</p>}
      {isUnused && (
        <p class="notice">
          {view.t("This view is configured in its layout, so a change here will not show")}
        </p>
      )}
      <label>
        {view.t("Configuration")}
        <textarea
          name="definition"
          value={text}
          dir="ltr"
          spellcheck={false}
          readonly={isReadOnly}
        />
      </label>
      {assistance !== undefined && (
        <label class="assistance">
          {view.t("To copy from")}
          <textarea value={assistance} dir="ltr" readonly />
        </label>
      )}
      <div class="dialog-actions">
        <button type="button" {...closes(id)}>{view.t("Cancel")}</button>
        {!isReadOnly && (
          <button type="submit" class="primary">{view.t("Save Configuration")}</button>
        )}
      </div>
    </form>
  );
}
