import { useSignal } from "@preact/signals";
import { Download, Pause, Play } from "lucide";
import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { Icon } from "topspin/island";
import type { Table } from "./model.ts";

/** The controls that only work with JavaScript. */
export function Tools({ table }: { table: Table }): VNode {
  const { pollDataSec } = table.config;
  return (
    <>
      {table.config.export && <ExportButton table={table} />}
      {pollDataSec ? <Poller table={table} seconds={pollDataSec} /> : null}
    </>
  );
}

function ExportButton({ table }: { table: Table }): VNode {
  const isBusy = useSignal(false);
  async function onClick(): Promise<void> {
    if (isBusy.value) return;
    isBusy.value = true;
    await table.attempt(async () => await (await import("./export.ts")).download(table));
    isBusy.value = false;
  }
  return (
    <button
      type="button"
      class="table-tool"
      aria-disabled={isBusy.value || undefined}
      onClick={onClick}
    >
      <Icon of={Download} />
      {table.view.t("Export CSV")}
    </button>
  );
}

function Poller({ table, seconds }: { table: Table; seconds: number }): VNode {
  const { view } = table;
  const isPaused = useSignal(false);
  useLayoutEffect(() => {
    function poll(): void {
      // A slow reply is waited for: asking again would cancel it, and then none would ever arrive.
      if (document.hidden || isPaused.value || table.isLoading.value) return;
      if (!view.dialect.table.keepsParams) table.source.params &&= {};
      table.reload();
    }
    const timer = setInterval(poll, seconds * 1000);
    document.addEventListener("visibilitychange", poll);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", poll);
    };
  }, []);
  return (
    <button type="button" class="table-tool" onClick={() => isPaused.value = !isPaused.value}>
      <Icon of={isPaused.value ? Play : Pause} />
      {isPaused.value ? view.t("Resume updates") : view.t("Pause updates")}
    </button>
  );
}
