import type { TableRules } from "../table_rules.ts";

export const table: TableRules = {
  listQuery: ({ fixed, filter, params }) => ({
    ...fixed,
    ...Object.fromEntries(
      Object.entries(filter).filter(([, value]) => (value ?? "") !== "" && value !== false),
    ),
    ...params,
  }),
  loadsUnasked: true,
  // Saving a record in a form must not narrow the list beside it to that record.
  takesParams: ({ given, from }, resourceURL) =>
    given || from?.replace(/\/$/, "") !== resourceURL.replace(/\/$/, ""),
  keepsParams: true,

  idQuery: (ids) => ids,
  linksCarryId: false,
  buttonTarget: (columnId, ids) => ({
    path: encodeURIComponent(columnId),
    query: { rowId: Object.values(ids) },
  }),
  passedByButton: (_method, values) => values,
  passedByAction: () => undefined,
  reloadsAfterRequest: true,
  sendsEmptySelection: false,

  editURL: (dataURL) => dataURL,
  nestsIds: true,
  listSeparator: ", ",
  numbersHelperColumns: false,
};
