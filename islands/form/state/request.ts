// An action's request, as a function of the draft.

import {
  asText,
  bodyOf,
  Failure,
  formRequest,
  placeholdersIn,
  type Values,
  type WireRequest,
  withChanges,
} from "topspin/island";
import type { Action } from "../types/config.ts";
import type { Answer, Submission } from "../types/feature.ts";
import { nested, placeholderValues, sentValues } from "./answers.ts";
import type { Form } from "./form.ts";

export function urlOf({ view }: Form, { url, id }: Partial<Action>, values?: Values): string {
  if (url) return view.url(url, values);
  if (view.resourceURL) return view.resourceURL;
  throw new Failure(`Cannot run "${id ?? "update"}": found no "actionURL" and no "resourceURL"`);
}

/** `rows/${id}` without an id is the whole list, which nobody means to load, change or delete. */
export function demandPath(form: Form, template = "", values?: Values): void {
  const lookup = form.view.lookup(values);
  const name = placeholdersIn(template.split("?")[0]).find((name) => !asText(lookup(name)));
  if (name) throw missing(form, name);
}

export function missing({ view }: Form, name: string): Failure {
  const values = { name: name.replace(/^(get|session)\./, "") };
  return new Failure(view.t('No record is chosen: "{name}" is missing', values));
}

export function submissionOf(form: Form, action: Action, answers: Answer[]): Submission {
  const placeholders = placeholderValues(answers);
  if (/PUT|PATCH|DELETE/.test(action.method!)) demandPath(form, action.url, placeholders);
  const url = urlOf(form, action, placeholders);
  const values = sentValues(answers, form.view.dialectOf(url));
  const submission = { action, url, answers, values, headers: {} };
  for (const feature of form.features) feature.amend?.(submission);
  return submission;
}

export function requestOf(form: Form, submission: Submission): WireRequest {
  const request = encoded(form, submission);
  return { ...request, headers: { ...request.headers, ...submission.headers } };
}

function encoded(form: Form, { action, url, answers, values, encode }: Submission): WireRequest {
  const { method = "", send, formBody } = action;
  const dialect = form.view.dialectOf(url);
  if (!dialect.request(method, url, nested(values)).body && /GET|DELETE/.test(method)) {
    // The values are in the URL, where no password may go.
    const open = new Map(values);
    for (const { field } of answers) if (field.secret) open.delete(field.name);
    return dialect.request(method, url, nested(open));
  }
  const whole = withChanges(form.state.draft.record, Object.fromEntries(values));
  const keepsLists = dialect.form.sendsJson && !formBody && !encode;
  const body = send === "record"
    ? whole
    : keepsLists
    ? bodyOf(whole, [...values.keys()])
    : nested(values);
  if (encode) return { method, url, body: encode(body) };
  if (formBody) return formRequest(method, url, dialect.encode(body));
  return dialect.request(method, url, body);
}
