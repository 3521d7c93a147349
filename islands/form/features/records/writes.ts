// Keeping the loaded record in step with the stored one, so that two editors learn of each other.

import {
  afterWrite,
  asText,
  conditionHeaders,
  isEmpty,
  isValues,
  readWritten,
  type Reply,
  valueAt,
} from "topspin/island";
import type { Form } from "../../state/form.ts";
import type { Answer, Submission } from "../../types/feature.ts";
import type { Edits } from "../../types/state.ts";
import { adopt, keyOf } from "./fill.ts";

/** What a collection adds to a record for showing it. */
export const TITLE_KEYS = ["_title", "_titles"];

/** Whether these are the values of the loaded record, as opposed to a copy under another key. */
export function isOfRecord(form: Form, answers: Answer[]): boolean {
  const { record } = form.state.draft;
  const key = answers.find(({ field }) => field.name === form.config.key);
  return Boolean(record) && (!key || asText(key.value) === keyOf(form, record));
}

/** Leaves out what the action is not to send, and says what the visitor saw of the rest. */
export function amendWrite(form: Form, submission: Submission): void {
  const { action: { method = "", send }, url, answers, values, headers } = submission;
  const { draft } = form.state;
  const isLoaded = isOfRecord(form, answers);
  for (const answer of answers) {
    const { name } = answer.field;
    if (answer.isChanged || !values.has(name)) continue;
    if (send === "changes") {
      // A new record's blanks are left to the service's defaults.
      const isNeeded = isLoaded
        ? name === form.config.key
        : answer.texts.some((text) => text.trim()) || !isEmpty(answer.value);
      if (!isNeeded || method === "DELETE") values.delete(name);
    } else if (isEmpty(answer.value) && form.loaded(answer.field) === undefined) {
      keepAbsent(form, submission, name);
    }
  }
  if (send === "record") {
    const computed = form.fields.filter(({ computed }) => computed).map(({ name }) => name);
    for (const name of [...TITLE_KEYS, ...computed]) {
      if (valueAt(draft.record, name) !== undefined) values.set(name, undefined);
    }
  }
  if (!/PUT|PATCH|DELETE/.test(method) || !isLoaded) return;
  const seen = answers.filter(({ field }) =>
    method !== "DELETE" && !field.secret && values.get(field.name) !== undefined &&
    form.loaded(field) !== undefined
  );
  Object.assign(headers, conditionHeaders(draft, seen.map(({ field }) => field.name), url));
}

/** A blank that the record does not have must not lengthen its list, or turn its null into an object. */
function keepAbsent(form: Form, { action, url, values }: Submission, name: string): void {
  const { record } = form.state.draft;
  if (!record || !form.view.dialectOf(url).form.sendsJson) return;
  if (action.send === "record") return void values.delete(name);
  const segments = name.split(".");
  const holder = segments.map((_, index) => segments.slice(0, index + 1).join("."))
    .find((path) => valueAt(record, path) === null || Array.isArray(valueAt(record, path)));
  if (!holder) return;
  const others = [...values].filter(([other]) => other !== name && other !== holder);
  // First, so that the edits below it are laid over it.
  values.clear();
  for (const [path, value] of [[holder, valueAt(record, holder)] as const, ...others]) {
    values.set(path, value);
  }
}

/** The reply becomes the record. Says whether it has told all that the next write needs. */
export function takeWritten(
  form: Form,
  { action, answers, values }: Submission,
  reply: Reply,
  since: Edits,
): boolean {
  const { config: { key, dataDocSubPath }, state: { draft } } = form;
  const sent = answers.filter(({ field, problem }) =>
    values.has(field.name) && !field.secret && !problem
  );
  const wasSent = (name: string): boolean => sent.some(({ field }) => field.name === name);
  const keys = form.inputs.filter(({ name }) => wasSent(name)).map(({ key }) => key);
  const edits = Object.fromEntries(Object.entries(since).filter(([key]) => keys.includes(key)));
  const known = sent.filter(({ value }) => value !== undefined);
  const changes = Object.fromEntries(known.map(({ field, value }) => [field.name, value]));
  const held = key ? { [key]: valueAt(draft.record, key) } : {};
  const { record, version } = readWritten(reply, held, dataDocSubPath);
  // The tag in the reply to a post may be that of anything.
  const written = isValues(record)
    ? { record: adopt(form, record), version }
    : { version: action.method === "POST" ? draft.version : version };
  form.set({ draft: afterWrite(draft, { edits }, changes, written) });
  const hasUpload = sent.some(({ value, isChanged }) => isChanged && value === undefined);
  return !(draft.version && !written.version) && !(hasUpload && !record);
}
