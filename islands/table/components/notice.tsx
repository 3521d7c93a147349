import type { VNode } from "preact";
import { SignInAgain } from "topspin/island";
import type { Table } from "../state/table.ts";

/** Why the latest request failed, or the offer to take a delete back. */
export function NoticeLine({ table }: { table: Table }): VNode | undefined {
  const { id, view, notice } = table;
  if (!notice.value) return;
  const { text, failed, signInURL, undo } = notice.value;

  async function onUndo(event: Event): Promise<void> {
    event.preventDefault();
    await table.attempt(async () =>
      (await import("../state/deletion.ts")).undoDeletion(table, undo!)
    );
    table.reload();
  }

  return (
    <p
      id={`${id}Problem`}
      class={`table-notice ${failed ? "problem table-problem" : "success"}`}
      role={failed ? "alert" : "status"}
    >
      {text}
      {signInURL && <SignInAgain url={signInURL} />}
      {undo && (
        <button
          type="submit"
          form={`${id}Post`}
          name="undo"
          value={undo.join(" ")}
          onClick={onUndo}
        >
          {view.t("Undo")}
        </button>
      )}
    </p>
  );
}
