// What a service says when it refuses, in the shapes of the common frameworks.

import { isValues, valueAt, type Values } from "../../data/values.ts";
import { Failure } from "../failure.ts";
import type { Reply } from "../reply.ts";

/** A field's name, or `""` for the whole request, and what is said about it. */
type Complaint = [field: string, words: string];

const LONGEST_MESSAGE = 300;
const MAX_DEPTH = 5;
const WORDS = ["defaultMessage", "msg", "message", "detail", "title"];
const SUMMARIES = ["error", "error_message", "error_description", "message", "detail", "details"];
const DETAILS =
  "errors detail details error.errors error.details error.fieldErrors fieldErrors violations invalid-params ModelState"
    .split(" ");
const FIELD_NAMES =
  "field loc source.pointer pointer propertyPath property path param target instancePath name"
    .split(" ");
const WHOLE_REQUEST = /^(non_field_errors|__all__|__root__|base|_schema)$/;

export function readRefusal(reply: Reply, t: (text: string, values: Values) => string): Failure {
  const { status, headers, exactData: data } = reply;
  const body = isValues(data) ? data : { error: data };
  const detailed = DETAILS.map((path) => valueAt(body, path)).filter(isNested);
  const complaints = (detailed.length ? detailed : [bareFields(body)])
    .flatMap((details) => complaintsIn(details, ""));
  const fields = new Map<string, string>();
  const words = SUMMARIES.filter((key) =>
    !complaints.some(([field]) => field === key && isNested(body[key]))
  )
    .flatMap((key) => [body[key]].flat())
    .map((part) => isValues(part) ? !fieldIn(part) && wordsIn(part) : part);
  for (const [field, said] of complaints) {
    if (field) fields.set(field, fields.has(field) ? `${fields.get(field)} ${said}` : said);
    else words.push(said);
  }
  const summary = [...new Set(words.filter(isSpeech))].join(": ").trim() ||
    [body.title].find(isSpeech) ||
    (fields.size
      ? t("The service has refused some of the values", {})
      : t("The service answered with status {status}", { status }));
  const seconds = secondsToWait(headers.get("retry-after"));
  const message = status === 429 && seconds > 0
    ? t("{reason}. Try again in {seconds} s", {
      reason: summary.slice(0, LONGEST_MESSAGE).replace(/\.$/, ""),
      seconds,
    })
    : summary.slice(0, LONGEST_MESSAGE);
  return new Failure(message, { status, data, fields: Object.fromEntries(fields) });
}

/** Django REST framework and Rails put the fields at the root, each with a list of messages. */
function bareFields(body: Values): Values {
  const hasSummary = [...SUMMARIES, "title"].some((key) => isSpeech(body[key]));
  // A `validate` method of Django REST framework may give a field one text.
  const isOnlyFields = !hasSummary &&
    Object.values(body).every((value) => isNested(value) || isSpeech(value));
  const isField = ([key, value]: [string, unknown]) =>
    key !== "error" && !/^(status|code)$/.test(isNested(value) ? "" : key) &&
    (isOnlyFields || (Array.isArray(value) && !SUMMARIES.includes(key)));
  return Object.fromEntries(Object.entries(body).filter(isField));
}

function complaintsIn(details: unknown, field: string, depth = 0): Complaint[] {
  if (isSpeech(details)) return [[WHOLE_REQUEST.test(field) ? "" : field, details]];
  if (!isNested(details) || depth > MAX_DEPTH) return [];
  const within = (name: string | number) => field ? `${field}.${name}` : String(name);
  // At the top, `message` or `title` is a field's name.
  const words = isValues(details) && depth > 0 && wordsIn(details);
  if (words) return complaintsIn(words, field || fieldIn(details));
  return Object.entries(details).flatMap(([key, item]) => {
    const isMessage = Array.isArray(details) && (!isValues(item) || wordsIn(item));
    return complaintsIn(item, isMessage ? field : within(dotted(key)), depth + 1);
  });
}

function wordsIn(part: Values): string | undefined {
  return [...WORDS, "reason", "message.value"].map((key) => valueAt(part, key)).find(isSpeech);
}

function fieldIn(part: Values): string {
  const name = FIELD_NAMES.map((path) => valueAt(part, path)).find(Boolean);
  if (Array.isArray(name)) return name.join(".").replace(/^(body|query|path)(\.|$)/, "");
  return typeof name === "string" ? dotted(name) : "";
}

/** `lines[0].qty`, `$.lines[0].qty` and `/data/attributes/lines/0/qty` are `lines.0.qty`. */
function dotted(name: string): string {
  return name.replace(/^#?\/(data(\/(attributes|relationships))?(\/|$))?|^\$\.?/, "")
    .replace(/\[(\w+)\]/g, ".$1").replaceAll("/", ".").replace(/^\./, "");
}

/** An error page's markup says nothing to a visitor. */
function isSpeech(part: unknown): part is string {
  return typeof part === "string" && !/^\s*(<|$)/.test(part);
}

function isNested(value: unknown): value is Values | unknown[] {
  return Array.isArray(value) || isValues(value);
}

function secondsToWait(retryAfter: string | null): number {
  return Number(retryAfter) || Math.ceil((Date.parse(retryAfter ?? "") - Date.now()) / 1000);
}
