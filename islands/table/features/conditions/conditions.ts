// What narrows the rows: the definition's `where`, the search and the filters of the columns.

import { asText, Failure, own, Unreadable, type Values } from "topspin/island";
import { number } from "topspin/types";
import type { Column } from "../../config.ts";
import { fixedValues } from "../../state/address.ts";
import type { Scope } from "../../state/source_feature.ts";

export type Test = "is" | "min" | "max";

export interface Condition {
  test: Test | "search";
  field: string;
  /** The field has one of these, or the first is the bound or the words. */
  values: string[];
  /** The service's name for it. Without one it is for a collection, or else for the table. */
  parameter?: string;
  column?: Column;
}

export const SEARCH_STATE = "q";
const RANGES = /^(number|decimal|rating|date)/;

/** The inputs of a column's filter. */
export function testsOf({ filter, cellType }: Pick<Column, "filter" | "cellType">): Test[] {
  if (!filter) return [];
  const named = (["is", "min", "max"] as const).filter((test) => filter[test]);
  return named.length ? named : RANGES.test(cellType) ? ["min", "max"] : ["is"];
}

/** Where the page's URL keeps an input's text. */
export function stateName(test: Test, { id }: Column): string {
  return `${test}.${id}`;
}

export function conditionsOf({ view, config }: Scope): Condition[] {
  const { cols, search, paging, where } = config;
  const { state } = view;
  const fixed = Object.entries(fixedValues(view, where)).map(([field, value]): Condition => (
    { test: "is", field, values: [value].flat().map(asText), parameter: paging && field }
  ));
  // A filter must not widen what `where` allows.
  const chosen = cols.filter(({ id }) => !where || !Object.hasOwn(where, id)).flatMap((column) =>
    testsOf(column).flatMap((test): Condition | [] => {
      const text = own(state, stateName(test, column))?.trim();
      if (!text) return [];
      const parameter = column.filter![test] ?? (paging && column.id);
      const values = [sentValue({ view, config }, column, test, text)];
      return { test, field: column.id, values, parameter, column };
    })
  );
  const words = search && state[SEARCH_STATE]?.trim();
  const parameter = search === true ? undefined : search;
  return words
    ? [...fixed, ...chosen, { test: "search", field: "", values: [words], parameter }]
    : [...fixed, ...chosen];
}

export function serviceFilters(scope: Scope): Values {
  return Object.fromEntries(
    conditionsOf(scope).flatMap(({ parameter, values }) =>
      parameter ? [[parameter, values.length > 1 ? values : values[0]]] : []
    ),
  );
}

export function collectionQuery(scope: Scope): Values {
  return Object.fromEntries(
    conditionsOf(scope).flatMap(({ test, field, values, parameter }) => {
      const name = test === "search" ? "_q" : `_${test}.${field}`;
      return parameter ? [] : [[name, values.length > 1 ? values : values[0]]];
    }),
  );
}

/** A bound that names a day takes in all of that day. */
export function timeOfBound(test: Test, day: string): string {
  return `${day}T${test === "max" ? "23:59:59.999" : "00:00:00"}`;
}

function sentValue({ view }: Scope, column: Column, test: Test, text: string): string {
  if (column.cellType === "datetime" && text.length === 10) return `${timeOfBound(test, text)}Z`;
  if (!/^(number|decimal|rating)$/.test(column.cellType)) return text;
  try {
    return asText(number.read(text, { lang: view.page.info.lang }));
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    throw new Failure(`${column.label ?? column.id}: ${view.t(error.text, error.values)}`);
  }
}
