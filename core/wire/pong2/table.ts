import { asText } from "../../data/json.ts";
import { isValues } from "../../data/values.ts";
import type { TableRules } from "../table_rules.ts";
import { withPath } from "../url.ts";
import { quotedList } from "./quoted_list.ts";

export const table: TableRules = {
  listQuery: ({ fixed, forwarded, filter, params, isNarrowedList }) => ({
    ...fixed,
    // A fixed pair is the author's: the page's query does not replace it.
    ...isNarrowedList ? {} : { ...forwarded, ...fixed },
    ...params,
    dataFilter: Object.fromEntries(
      Object.entries(filter).map((
        [id, value],
      ) => [id, Array.isArray(value) ? quotedList(value) : asText(value)]),
    ),
  }),
  loadsUnasked: false,
  takesParams: () => true,
  keepsParams: false,

  idQuery(ids) {
    const values = Object.values(ids);
    return values.length === 1 ? { ...ids, id: values[0] } : ids;
  },
  linksCarryId: true,
  buttonTarget: () => ({ query: {} }),
  passedByButton: (method, values) => /^(DELETE|UPDATE)$/.test(method) ? {} : values,
  passedByAction: (reply) => isValues(reply) ? reply : undefined,
  reloadsAfterRequest: false,
  sendsEmptySelection: true,

  editURL: (dataURL) => withPath(dataURL, (path) => path.replace(/(?<=[^:/])\/{2,}/g, "/")),
  nestsIds: false,
  listSeparator: ",",
  numbersHelperColumns: true,
  epochFormat: "YYYY-MM-DD HH:mm",
};
