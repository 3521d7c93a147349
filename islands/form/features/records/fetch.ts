// Asking for one record, and making sure that the reply is that one.

import {
  asText,
  fillParams,
  type Loaded,
  own,
  placeholdersIn,
  READ_ONLY_HEADER,
  readRecord,
  type Reply,
  valueAt,
  type Values,
  withQuery,
} from "topspin/island";
import { answersOf, placeholderValues } from "../../state/answers.ts";
import type { Form } from "../../state/form.ts";
import { demandPath, missing, urlOf } from "../../state/request.ts";
import type { Action } from "../../types/config.ts";
import { forbid } from "./rights.ts";

const NAMES_A_KEY = /^(id|ID)$|_id$|[a-z]Id$/;

export interface Source {
  url: string;
  /** The values that say which record is wanted. */
  asked: Values;
}

export interface Fetched extends Loaded {
  reply: Reply;
}

export function updateSource(form: Form, params: Values): Source {
  const { view, config: { recordURL } } = form;
  if (!recordURL) return sourceAt(withQuery(urlOf(form, {}), view.dialect.encode(params)), params);
  demandPath(form, recordURL, params);
  return sourceAt(view.url(recordURL, params), params);
}

export function initSource(form: Form, action: Action): Source & { query: Values } {
  const { view, config: { key } } = form;
  const values = placeholderValues(answersOf(form));
  const template = view.dialect.form.initIsAction ? action.url : undefined;
  demandPath(form, template, values);
  const url = urlOf(form, { id: action.id, url: template }, values);
  const query = action.query ? fillParams(action.query, view.lookup(values)) : view.page.info.query;
  // In `rows/${get.id}` the page's query names the key.
  const inPath = key && placeholdersIn(template ?? "").includes(`get.${key}`);
  const asked = inPath ? { [key]: own(view.page.info.query, key), ...query } : query;
  return { ...sourceAt(withQuery(url, view.dialectOf(url).encode(query)), asked), query };
}

function sourceAt(url: string, asked: Values): Source {
  return {
    url,
    asked: { ...Object.fromEntries(new URLSearchParams(url.split("?")[1])), ...asked },
  };
}

export async function fetchRecord(form: Form, { url, asked }: Source): Promise<Fetched> {
  const { key = "" } = form.config;
  if (Object.hasOwn(asked, key) && !asText(asked[key])) throw missing(form, key);
  const reply = await form.view.fetch(url);
  if (reply.headers.has(READ_ONLY_HEADER)) forbid(form, url, true);
  if (!reply.text.trim()) return { reply, record: {} };
  return { ...pick(form, reply, asked), reply };
}

/** A service may ignore the query and send its whole list. */
function pick({ config }: Form, reply: Reply, asked: Values): Loaded {
  const { key, dataDocSubPath, actions } = config;
  const read = (wanted?: Values): Loaded => readRecord(reply, dataDocSubPath, wanted);
  if (key && asText(valueAt(asked, key))) return read({ [key]: valueAt(asked, key) });
  const list = valueAt(reply.exactData, dataDocSubPath);
  // A form that knows no key and writes nothing shows whatever comes first.
  if (!Array.isArray(list) || !(key || actions.some(({ success }) => success))) return read();
  const known = Object.entries(asked).filter(([name, value]) =>
    asText(value) && list.some((item) => valueAt(item, name) !== undefined)
  );
  const ids = known.filter(([name]) => NAMES_A_KEY.test(name));
  const exact = read(Object.fromEntries(known));
  // Any other parameter may be a search, whose first match is the answer.
  return exact.record ? exact : read(Object.fromEntries(ids));
}
