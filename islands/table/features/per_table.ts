import type { Table } from "../state/table.ts";

/** State that a feature keeps for each table, made when it is first asked for. */
export function perTable<State>(create: (table: Table) => State): (table: Table) => State {
  const states = new WeakMap<Table, State>();
  return (table) => {
    if (!states.has(table)) states.set(table, create(table));
    return states.get(table)!;
  };
}
