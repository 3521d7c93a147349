import { asText } from "../../data/json.ts";
import { isValues, type Values } from "../../data/values.ts";
import type { Dialect } from "../dialect.ts";
import { jsonRequest } from "../request.ts";
import { isAbsolute, withPath, withQuery } from "../url.ts";
import { form } from "./form.ts";
import { table } from "./table.ts";

/** The default: JSON bodies, plain queries, tidy URLs. */
export const json: Dialect = {
  htmlInText: false,
  tightHeights: false,
  form,
  resourceURL: (written) => /^[^/:?.][^/:?]*\/?(\?|$)/.test(written) ? `svc/${written}` : written,
  join,
  encode,
  request: (method, url, values) =>
    method === "GET" || method === "DELETE"
      ? { method, url: withQuery(url, encode(values)) }
      : jsonRequest(method, url, values),
  headers: () => ({}),
  forwarded: () => ({}),
  layoutQuery: ({ layout: _, ...query }) => query,
  definitionURL: join,
  htmlView: (url) => ({ url }),
  htmlQuery: (params, updated) => ({ ...params, ...updated }),
  refuses: () => false,
  table,
};

function join(resourceURL: string, rest: string): string {
  if (isAbsolute(rest)) return rest;
  if (!rest) return resourceURL;
  return withPath(resourceURL, (path) => `${path.replace(/\/$/, "")}/${rest.replace(/^\/+/, "")}`);
}

/** A list repeats its name, and an object's keys are joined to it with dots. */
function encode(values: Values): string {
  const query = new URLSearchParams();
  const add = (name: string, value: unknown): void => {
    if (Array.isArray(value)) value.forEach((item) => query.append(name, asText(item)));
    else if (isValues(value)) {
      for (const key of Object.keys(value)) add(`${name}.${key}`, value[key]);
    } else if (value !== undefined) query.append(name, asText(value));
  };
  for (const [name, value] of Object.entries(values)) add(name, value);
  return query.toString();
}
