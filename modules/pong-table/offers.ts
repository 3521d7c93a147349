// The choices that a table's pickers have in the first HTML.

import { own } from "topspin/island";
import type { ServerView } from "topspin/module";
import { loadOffer, searchName } from "../../islands/picker/offer.ts";
import type { Column, Config } from "../../islands/table/config.ts";
import type { Data } from "../../islands/table/data.ts";
import { stateName } from "../../islands/table/features/conditions/conditions.ts";
import { everyCell } from "../../islands/table/state/cells.ts";

interface PickerState {
  name: string;
  column: Column;
  keys: string[];
  query?: string;
}

/** Those of the filters and of the line that adds a row. */
export function pickersOf({ id, config, state }: ServerView<Config>): PickerState[] {
  const filters = config.cols.filter(({ filter }) => filter).map((column) => {
    const name = stateName("is", column);
    const keys = [own(state, name) || []].flat();
    return { name: `${id}.${name}`, column, keys, query: own(state, searchName(name)) };
  });
  const added = everyCell(config.cols).filter(({ id }) => config.add?.fields.includes(id));
  return [...filters, ...pickersIn(new FormData(), "add", added)];
}

/** Those of a form, as it was posted. */
export function pickersIn(fields: FormData, form: string, columns: Column[]): PickerState[] {
  return columns.map((column) => {
    const name = `${form}.${column.id}`;
    const query = String(fields.get(searchName(name)) ?? "");
    return { name, column, keys: fields.getAll(name).map(String).filter(Boolean), query };
  });
}

export async function loadOffers(
  view: ServerView<Config>,
  pickers: PickerState[],
): Promise<Data["offers"]> {
  const reachable = pickers.filter(({ column: { to } }) =>
    to && view.reaches(view.url(to.dataURL))
  );
  if (!reachable.length) return undefined;
  const offers = reachable.map(async ({ name, column, keys, query }) => {
    return [name, await loadOffer(view, column.to!, keys, query)];
  });
  return Object.fromEntries(await Promise.all(offers));
}
