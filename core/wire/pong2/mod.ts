import { asText } from "../../data/json.ts";
import { isValues, type Values } from "../../data/values.ts";
import type { Dialect } from "../dialect.ts";
import { formRequest } from "../request.ts";
import { isAbsolute, withPath, withQuery } from "../url.ts";
import { form } from "./form.ts";
import { table } from "./table.ts";

/** What PoNG 2 sends, for backends that were written against it. */
export const pong2: Dialect = {
  htmlInText: true,
  tightHeights: true,
  form,
  // PoNG draws no view without a `resourceURL`, so easy-web-app writes "none".
  resourceURL: (written) => written === "none" ? "-" : written,
  join,
  encode,
  request: (method, url, values) =>
    method === "GET"
      ? { method, url: withQuery(url, encode(values)) }
      : formRequest(method, url, encode(values)),
  headers: (token = "default") => ({ "x-protect": token, "x-requested-with": "XMLHttpRequest" }),
  forwarded: (query) => query,
  layoutQuery: ({ id }) => ({ id }),
  definitionURL: (resourceURL, name, { def }, query) =>
    withQuery(join(resourceURL, asText(def ?? name)), encode(query)),
  htmlView: (url) => ({ url: join(url, "html"), scriptURL: join(url, "jscript") }),
  htmlQuery: (_params, _updated, query) => ({ ...query, lang: query.lang ?? "" }),
  refuses: ({ data }) => isValues(data) && Boolean(data.error || data.error_message),
  table,
};

/** Always adds one slash, even beside another: a backend's routes may count on it. */
function join(resourceURL: string, rest: string): string {
  return isAbsolute(rest) ? rest : withPath(resourceURL, (path) => `${path}/${rest}`);
}

/** Bracket nesting: `a[b]=1`, `a[]=1&a[]=2`, `a[0][b]=1`. */
function encode(values: Values): string {
  const query = new URLSearchParams();
  const add = (name: string, value: unknown): void => {
    if (isNested(value)) {
      for (const [key, item] of Object.entries(value)) {
        const isPlainItem = Array.isArray(value) && !isNested(item);
        add(`${name}[${isPlainItem ? "" : key}]`, item);
      }
    } else if (value !== undefined) query.append(name, asText(value));
  };
  for (const [name, value] of Object.entries(values)) add(name, value);
  return query.toString();
}

function isNested(value: unknown): value is object {
  return Array.isArray(value) || isValues(value);
}
