import type { VNode } from "preact";
import { Icon, own } from "topspin/island";
import type { Feature, TableProps } from "../../components/feature.ts";
import { StateLink } from "../../components/state_link.tsx";
import type { Table } from "../../state/table.ts";
import { SEARCH_STATE, stateName, testsOf } from "../conditions/conditions.ts";
import { StateForm } from "../state_form.tsx";
import { Filter } from "./filter.tsx";
import { StateInput } from "./state_input.tsx";
import { FILTER, SEARCH } from "../icons.ts";

export default { slots: { Search, Filters, Empty } } satisfies Feature;

function filterNames({ config }: Table): string[] {
  return config.cols.flatMap((column) => testsOf(column).map((test) => stateName(test, column)));
}

function countSet({ view: { state } }: Table, names: string[]): number {
  return names.filter((name) => own(state, name)).length;
}

/** The state without search and filters, nor what pickers searched for without JavaScript. */
function cleared(table: Table): Record<string, undefined> {
  const names = Object.keys(table.view.state).filter((name) => /^(is|min|max)\./.test(name));
  return Object.fromEntries([...names, SEARCH_STATE, "page"].map((name) => [name, undefined]));
}

function Search({ table }: TableProps): VNode {
  const { id, view, config } = table;
  const names = filterNames(table);
  const count = countSet(table, names);
  const text = view.state[SEARCH_STATE] ?? "";
  return (
    <>
      {config.search && (
        <span class="table-search">
          <Icon of={SEARCH} />
          <StateInput
            type="search"
            form={`${id}Filters`}
            name={`${view.id}.${SEARCH_STATE}`}
            placeholder={view.t("Search")}
            aria-label={view.t("Search")}
            text={text}
            onText={(typed) =>
              // One search is one step back, however many pauses it had.
              view.go({ [SEARCH_STATE]: typed || undefined, page: undefined }, {
                replace: Boolean(view.state[SEARCH_STATE] && typed),
              })}
          />
        </span>
      )}
      {names.length > 0 && (
        <label class="button filters-toggle">
          <input type="checkbox" class="visually-hidden" autocomplete="off" />
          <Icon of={FILTER} />
          <span>{view.t("Filters")}</span>
          {count > 0 && <b class="badge">{count}</b>}
        </label>
      )}
    </>
  );
}

function Filters(props: TableProps): VNode | undefined {
  const { table } = props;
  const { id, view, config } = table;
  const columns = config.cols.filter(({ filter }) => filter);
  if (!columns.length && !config.search) return;
  return (
    <StateForm
      id={`${id}Filters`}
      class="table-filters"
      aria-label={view.t("Filters")}
      hidden={!columns.length}
      link={view.link(cleared(table))}
      onSubmit={(event) => event.preventDefault()}
    >
      {columns.map((column) => <Filter key={column.key} {...props} column={column} />)}
      <button type="submit" class="without-script">{view.t("Apply")}</button>
      {countSet(table, filterNames(table)) > 0 && (
        <StateLink table={table} to={cleared(table)} class="clear">{view.t("Clear")}</StateLink>
      )}
    </StateForm>
  );
}

function Empty({ table }: TableProps): VNode | undefined {
  if (!countSet(table, [SEARCH_STATE, ...filterNames(table)])) return;
  return (
    <StateLink table={table} to={cleared(table)} class="button">
      {table.view.t("Clear search and filters")}
    </StateLink>
  );
}
