import { useSignal } from "@preact/signals";
import Pause from "lucide/dist/esm/icons/pause.mjs";
import Play from "lucide/dist/esm/icons/play.mjs";
import type { VNode } from "preact";
import { Icon } from "topspin/island";
import { usePolling } from "../../polling/use_polling.ts";
import type { Feature, TableProps } from "../components/feature.ts";

export default { slots: { Tools: Poller } } satisfies Feature;

function Poller({ table }: TableProps): VNode {
  const { view, config } = table;
  const isPaused = useSignal(false);
  usePolling(config.pollDataSec! * 1000, () => {
    if (isPaused.value || table.isLoading.value) return;
    if (!view.dialect.table.keepsParams) table.source.params &&= {};
    table.reload();
  });
  return (
    <button type="button" class="table-tool" onClick={() => isPaused.value = !isPaused.value}>
      <Icon of={isPaused.value ? Play : Pause} />
      <span>{isPaused.value ? view.t("Resume updates") : view.t("Pause updates")}</span>
    </button>
  );
}
