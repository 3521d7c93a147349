import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { Icon } from "topspin/island";
import type { Feature, TableProps } from "../../components/feature.ts";
import { DOWNLOAD } from "../icons.ts";

export default { slots: { Tools: ExportButton } } satisfies Feature;

function ExportButton({ table }: TableProps): VNode {
  const isBusy = useSignal(false);
  async function onClick(): Promise<void> {
    if (isBusy.value) return;
    isBusy.value = true;
    await table.attempt(async () => await (await import("./download.ts")).download(table));
    isBusy.value = false;
  }
  return (
    <button
      type="button"
      class="table-tool"
      aria-disabled={isBusy.value || undefined}
      onClick={onClick}
    >
      <Icon of={DOWNLOAD} />
      <span>{table.view.t("Export CSV")}</span>
    </button>
  );
}
