import type { Values } from "../data/values.ts";
import type { FormRules } from "./form_rules.ts";
import type { Reply } from "./reply.ts";
import type { WireRequest } from "./request.ts";
import type { TableRules } from "./table_rules.ts";

/** The page's query without the portal's own keys. */
export type PageQuery = Record<string, string>;

/** Every rule in which backends differ. Nothing outside a dialect asks which one it has. */
export interface Dialect {
  /** Whether labels and cells may hold allow-listed HTML without asking for it. */
  htmlInText: boolean;
  form: FormRules;
  /** Whether the heights in layouts were chosen for smaller controls than ours, and must give. */
  tightHeights: boolean;
  /** A layout's `resourceURL`, before it is resolved against the site's base; `"-"` is none. */
  resourceURL(written: string): string;
  /** The URL of `rest` below a resource. */
  join(resourceURL: string, rest: string): string;
  /** Values as a query or a form body. */
  encode(values: Values): string;
  /** A request that carries `values` where this dialect puts them. */
  request(method: string, url: string, values: Values): WireRequest;
  /** Headers for every request to the portal's own origin. */
  headers(token: string | undefined): Record<string, string>;
  /** The part of the page's query that goes along when a view loads data. */
  forwarded(query: PageQuery): Values;
  /** The part of the page's query that goes along when the layout is loaded. */
  layoutQuery(query: PageQuery): Values;
  /** The URL of a view's definition, such as `pong-form`. */
  definitionURL(resourceURL: string, name: string, params: Values, query: PageQuery): string;
  /** The URLs of a view without a type: its HTML, and a script that may go with it. */
  htmlView(resourceURL: string): { url: string; scriptURL?: string };
  /** The query for HTML, from the view's own parameters and those of an `update`. */
  htmlQuery(params: Values, updated: Values, query: PageQuery): Values;
  /** Whether a 2xx reply still means failure. */
  refuses(reply: Reply): boolean;
  table: TableRules;
}
