import {
  asText,
  Failure,
  formRequest,
  isAbsolute,
  own,
  SEEN_HEADER,
  stringifyJson,
  type Values,
  type WireRequest,
} from "topspin/island";
import { extras } from "./extras.ts";
import type { Form } from "./form.ts";
import type { Action } from "./types.ts";
import { type Answer, plainValues, sentValues } from "./values.ts";

/** Proxies refuse headers beyond 8 kB. */
const MAX_SEEN_LENGTH = 6000;

export function urlOf({ view }: Form, { url, id }: Partial<Action>, values?: Values): string {
  if (url) return view.url(url, values);
  if (view.resourceURL) return view.resourceURL;
  throw new Failure(`Cannot run "${id ?? "update"}": found no "actionURL" and no "resourceURL"`);
}

export function requestOf(form: Form, action: Action, answers: Answer[]): WireRequest {
  const method = action.method!;
  const url = urlOf(form, action, plainValues(answers));
  const dialect = form.view.dialectOf(url);
  const values = sentValues(form, answers, dialect);
  let request = dialect.request(method, url, values);
  if (!request.body) {
    // The values are in the URL, where no password may go.
    const open = sentValues(form, answers, dialect, ({ secret }) => secret);
    request = dialect.request(method, url, open);
  } else if (action.formBody) request = formRequest(method, url, dialect.encode(values));
  const seen = /PUT|PATCH/.test(method) && !isAbsolute(url) && seenHeader(form, answers);
  const headers = {
    ...request.headers,
    ...extras?.headersOf(answers),
    ...seen && { [SEEN_HEADER]: seen },
  };
  return { ...request, headers };
}

/** Whether `values` are of the record that was loaded. */
export function isLoadedRecord({ state, config: { key } }: Form, values: Values): boolean {
  const { record } = state;
  return Boolean(record && (!key || asText(own(record, key)) === asText(own(values, key))));
}

/** What the visitor saw of the record, so that a collection can tell of another's changes. */
function seenHeader(form: Form, answers: Answer[]): string | undefined {
  const values = plainValues(answers);
  if (!isLoadedRecord(form, values)) return;
  const seen = Object.entries(form.state.record!).filter(([name]) => Object.hasOwn(values, name))
    .sort(([, one], [, other]) => asText(one).length - asText(other).length);
  // The longest values go unwatched if they do not fit.
  for (; seen.length; seen.pop()) {
    const header = encodeURIComponent(stringifyJson(Object.fromEntries(seen)));
    if (header.length <= MAX_SEEN_LENGTH) return header;
  }
}
