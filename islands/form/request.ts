import { Failure, formRequest, isAbsolute, type Values, type WireRequest } from "topspin/island";
import { extras } from "./extras.ts";
import type { Form } from "./form.ts";
import type { Action } from "./types.ts";
import { type Answer, plainValues, sentValues } from "./values.ts";

export function urlOf({ view }: Form, { url, id }: Partial<Action>, values?: Values): string {
  if (url) return view.url(url, values);
  if (view.resourceURL) return view.resourceURL;
  throw new Failure(`Cannot run "${id ?? "update"}": found no "actionURL" and no "resourceURL"`);
}

export function requestOf(form: Form, action: Action, answers: Answer[]): WireRequest {
  const method = action.method!;
  const plain = plainValues(answers);
  const url = urlOf(form, action, plain);
  const dialect = form.view.dialectOf(url);
  const values = sentValues(form, answers, dialect);
  let request = dialect.request(method, url, values);
  if (!request.body) {
    // The values are in the URL, where no password may go.
    const open = sentValues(form, answers, dialect, ({ secret }) => secret);
    request = dialect.request(method, url, open);
  } else if (action.formBody) request = formRequest(method, url, dialect.encode(values));
  const isChange = /PUT|PATCH/.test(method) && !isAbsolute(url);
  const headers = {
    ...request.headers,
    ...extras?.headersOf(answers),
    ...isChange && extras?.seenHeader(form, plain),
  };
  return { ...request, headers };
}
