import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Text } from "topspin/island";
import { Grid } from "./grid.tsx";
import type { Table } from "./model.ts";
import { Pager } from "./pager.tsx";
import { parts } from "./parts.ts";

/** A table or list with all that stands round it. */
export function TableView({ table }: { table: Table }): VNode {
  const { id, view, config } = table;
  const { rows, offset, total, live } = table.page.value;
  const { limit } = table.wish;
  const scroller = useRef<HTMLDivElement>(null);
  const hasPages = offset > 0 || (total === undefined ? rows.length >= limit : total > limit);
  const scrolls = hasPages && !config.maxRows;
  const hasTools = config.parts.includes("tools");
  const loadProblem = table.loadProblem.value;

  useLayoutEffect(() => table.wake(), []);
  useExtra(live && (() => import("./live.ts").then(({ follow }) => () => follow(table))));
  useExtra(
    scrolls &&
      (() => import("./virtual.ts").then(({ follow }) => () => follow(table, scroller.current!))),
  );

  function retry(event: Event): void {
    event.preventDefault();
    table.reload();
  }

  return (
    <div class="data-table">
      {config.filter && <parts.filter.FilterForm table={table} filter={config.filter} />}
      {loadProblem && (
        <div class="problem" role="alert">
          <p>{loadProblem}</p>
          <a class="button" href={view.link({})} onClick={retry}>{view.t("Try again")}</a>
        </div>
      )}
      <div
        ref={scroller}
        id={`${id}PongTableDiv`}
        class={`pongTableDiv table-scroller${scrolls ? " windowed" : ""}`}
        style={config.height && { maxHeight: config.height }}
        tabindex={!config.isList && config.cols.some(({ sortable }) => sortable) ? -1 : 0}
        aria-busy={table.isLoading}
      >
        {config.isList
          ? <parts.cards.Cards table={table} />
          : <Grid table={table} scrolls={scrolls} />}
        {!rows.length && !loadProblem && (
          <p class="empty" role="status">
            {table.isLoading.value
              ? view.t("Loading…")
              : <Text text={config.emptyText ?? view.t("Nothing to show")} />}
          </p>
        )}
      </div>
      {table.problem.value && (
        <p id={`${id}Problem`} class="problem table-problem" role="alert">{table.problem.value}</p>
      )}
      {(hasPages || hasTools || config.actions) && (
        <div class="table-bar">
          {config.actions && <parts.selection.Actions table={table} />}
          {hasTools && <parts.tools.Tools table={table} />}
          {hasPages && <Pager table={table} />}
        </div>
      )}
      <form id={`${id}Post`} method="post" action={view.postURL} hidden>
        <input type="hidden" name="table" value={view.id} />
      </form>
    </div>
  );
}

/** While `load` is given, runs the behaviour that it fetches. Hydration does not wait for it. */
function useExtra(load: (() => Promise<() => () => void>) | false | "" | undefined): void {
  useLayoutEffect(() => {
    let stop: (() => void) | undefined;
    let isWanted = true;
    if (load) load().then((start) => stop = isWanted ? start() : undefined);
    return () => {
      isWanted = false;
      stop?.();
    };
  }, [!load]);
}
