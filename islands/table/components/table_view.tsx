import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { Failure, followChanges, Text } from "topspin/island";
import { loadWrites } from "../state/load_writes.ts";
import type { Table } from "../state/table.ts";
import type { TableProps } from "./feature.ts";
import { Grid } from "./grid.tsx";
import { NoticeLine } from "./notice.tsx";
import { Pager } from "./pager.tsx";
import { slot } from "./slots.tsx";

/** A table or list with all that stands round it. */
export function TableView(props: TableProps): VNode {
  const { table } = props;
  const { id, view, config } = table;
  const { rows, offset, total, live, isLinked } = table.page.value;
  const { limit } = table.query;
  const scroller = useRef<HTMLDivElement>(null);
  const hasPages = offset > 0 || (total === undefined ? rows.length >= limit : total > limit);
  const scrolls = hasPages && !config.maxRows && !isLinked;
  const loadProblem = table.loadProblem.value;
  const [ownRows] = slot("Rows", props);
  const tools = slot("Tools", props);

  useLayoutEffect(() => table.wake(), []);
  useLayoutEffect(() => live ? followLive(table) : undefined, [!live]);
  useLayoutEffect(() => {
    if (!scrolls) return;
    const element = scroller.current!;
    const started = import("./window.ts").then(({ followScroll }) => followScroll(table, element));
    return () => void started.then((stop) => stop());
  }, [scrolls]);

  function retry(event: Event): void {
    event.preventDefault();
    table.reload();
  }

  return (
    <div class={`data-table${config.oneLine ? " one-line" : ""}`} onFocusIn={prefetchWrites}>
      <form id={`${id}Post`} method="post" action={view.postURL} hidden>
        <input type="hidden" name="table" value={view.id} />
        {/* Enter on a tick box presses a form's first button, which must not be a row's. */}
        <input type="submit" disabled />
      </form>
      {config.hasToolbar && (
        <div class="table-toolbar">
          {slot("Search", props)}
          <div class="table-tools">{tools}</div>
        </div>
      )}
      {slot("Filters", props)}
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
        {ownRows ?? <Grid {...props} scrolls={scrolls} />}
        {!rows.length && !loadProblem && <NoRows {...props} />}
      </div>
      {slot("Below", props)}
      <NoticeLine table={table} />
      <div class="table-bar">
        {slot("Bar", props)}
        {!config.hasToolbar && tools}
        {hasPages && <Pager table={table} scrolls={scrolls} />}
      </div>
    </div>
  );
}

function NoRows(props: TableProps): VNode {
  const { view, config, isLoading } = props.table;
  return (
    <div class={`no-rows${isLoading.value ? " is-loading" : ""}`}>
      <p class="empty" role="status">
        {isLoading.value
          ? view.t("Loading…")
          : <Text text={config.emptyText ?? view.t("Nothing to show")} />}
      </p>
      {!isLoading.value && slot("Empty", props)}
    </div>
  );
}

/** So that a save does not depend on a download. If this fails, the save will tell. */
function prefetchWrites(): void {
  loadWrites().catch(() => {});
}

function followLive(table: Table): () => void {
  return followChanges({
    url: () => table.page.peek().live,
    async reload() {
      await table.reload();
      // It is then tried again.
      if (table.loadProblem.peek()) throw new Failure(table.loadProblem.peek()!);
    },
  });
}
