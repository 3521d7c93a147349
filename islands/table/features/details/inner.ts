// A table inside a row is not a view of the layout, so it borrows the view round it.

import { signal } from "@preact/signals";
import { Failure, isEmpty, valueAt, type Values, type View } from "topspin/island";
import type { Column } from "../../config.ts";
import { pick } from "../../state/row.ts";
import { Source } from "../../state/source.ts";
import type { Scope, SourceFeature } from "../../state/source_feature.ts";

/** The outer view with another resource, and with a sort and page that stay out of the URL. */
export function innerView(outer: View, { key, subTable }: Column): View {
  const state = signal<Record<string, string>>({});
  const resourceURL = outer.url(outer.dialect.resourceURL(subTable!.resourceURL));
  // What a view keeps in private fields is not inherited, so it must stand here.
  const own: Partial<View> = {
    id: `${outer.id}.${key}`,
    resourceURL,
    dialect: outer.dialectOf(resourceURL),
    get state() {
      return state.value;
    },
    get postURL() {
      return outer.postURL;
    },
    link: () => outer.link({}),
    go(changes) {
      const entries = Object.entries({ ...state.value, ...changes });
      state.value = Object.fromEntries(
        entries.flatMap(([name, value]) => value === undefined ? [] : [[name, `${value}`]]),
      );
    },
    runScript: (...args) => outer.runScript(...args),
  };
  return Object.setPrototypeOf(own, outer);
}

export function innerSource(
  { view, config }: Scope,
  column: Column,
  row: Values,
  features: SourceFeature[],
): Source {
  const { moduleConfig, queryId = config.rowId } = column.subTable!;
  const source = new Source(innerView(view, column), moduleConfig, features, () => {
    const name = queryId.find((field) => isEmpty(valueAt(row, field)));
    if (name) throw new Failure(view.t('Cannot load the rows: "{name}" is missing', { name }));
    return pick(row, queryId);
  });
  // As after an update, it loads even without a `dataURL`.
  source.params = {};
  return source;
}
