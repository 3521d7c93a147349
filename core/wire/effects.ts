import { asText } from "../data/json.ts";
import { valueAt, type Values } from "../data/values.ts";
import { Failure } from "./failure.ts";
import { fillValue, type Lookup } from "./placeholders.ts";
import type { Reply } from "./reply.ts";
import { safeURL } from "./url.ts";

/** A reply to put before the visitor. */
export type Output = { html: string } | { text: string } | { json: unknown };

/** Asks a view to load its data again. */
export interface Update {
  kind: "update";
  to: string;
  /** What to load it with. Absent: with the same as before. */
  params?: Values;
  /** Whether the author spelt the parameters out, as opposed to the sender's default. */
  given?: boolean;
  /** The sender's `resourceURL`. */
  from?: string;
  /** The views whose updates led to this one. */
  trail?: string[];
  /** Whether the visitor asked for it, as opposed to a poll, an edit or another update. */
  pressed?: boolean;
}

/** Hands a view its data, with no request. */
export interface SetData {
  kind: "setData";
  to: string;
  data: unknown;
  /** As for an update. */
  pressed?: boolean;
}

/** Puts a reply in the place of a view's content. */
export interface Show {
  kind: "show";
  to: string;
  output: Output;
}

export type Message = Update | SetData | Show;

export interface OpenDialog {
  kind: "dialog";
  output: Output;
  /** Where to go once it is closed. */
  next?: string;
}

export interface Navigate {
  kind: "navigate";
  url: string;
  newWindow?: boolean;
}

export type Effect = Message | OpenDialog | Navigate;

/** What an author wants to happen after an action. */
export interface Reactions {
  target?: string;
  navto?: string;
  update?: { resId: string; params?: Values }[];
  setData?: { resId: string; dataDocSubPath?: string }[];
}

/** What an action came to. */
export interface Outcome {
  /** The reply, if it made a request. */
  reply?: Reply;
  /** What `setData` hands on when there is no reply. */
  data?: unknown;
  /** What `update` passes where the author gave no `params`. */
  params?: Values;
  /** The update that set it off, by which cycles are found. */
  cause?: Update;
  /** Whether a press of the visitor's set it off. */
  pressed?: boolean;
}

export function effectsOf(reactions: Reactions, outcome: Outcome, lookup: Lookup): Effect[] {
  const { update = [], setData = [] } = reactions;
  const { reply, cause, pressed } = outcome;
  const trail = cause && [...cause.trail ?? [], cause.to];
  const data = reply ? reply.exactData : outcome.data;
  return [
    ...update.map(({ resId, params }): Update => ({
      kind: "update",
      to: resId,
      params: params ? fillParams(params, lookup) : outcome.params,
      given: params && true,
      trail,
      ...pressed && { pressed },
    })),
    ...setData.map(({ resId, dataDocSubPath }): SetData => ({
      kind: "setData",
      to: resId,
      data: valueAt(data, dataDocSubPath),
      ...pressed && { pressed },
    })),
    ...reply ? targetEffects(reactions, reply) : [],
  ];
}

export function fillParams(params: Values, lookup: Lookup): Values {
  return Object.fromEntries(
    Object.entries(params).map((
      [name, value],
    ) => [name, typeof value === "string" ? fillValue(value, lookup) : value]),
  );
}

export function outputOf(reply: Reply): Output {
  const { data } = reply;
  if (typeof data !== "string") return { json: data };
  return reply.is("text/plain") || reply.is("json") ? { text: data } : { html: data };
}

function targetEffects({ target, navto }: Reactions, reply: Reply): Effect[] {
  const next = navto && destination(navto);
  if (target === "modal") return [{ kind: "dialog", output: outputOf(reply), next }];
  if (target === "modalstatus") return [{ kind: "dialog", output: { text: "" }, next }];
  if (target === "_parent" || target === "_self" || target === "_blank") {
    const url = destination(asText(reply.data));
    return [{ kind: "navigate", url, newWindow: target === "_blank" }];
  }
  if (next) return [{ kind: "navigate", url: next }];
  return target ? [{ kind: "show", to: target, output: outputOf(reply) }] : [];
}

function destination(address: string): string {
  const url = safeURL(address);
  if (url && !/^[<{[]|[\r\n]/.test(url)) return url;
  throw new Failure(`Cannot open "${address.slice(0, 60)}": it is not a web address`);
}
