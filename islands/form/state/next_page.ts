import { asText, fillURL, placeholdersIn, type Reply, valueAt, type Values } from "topspin/island";
import type { Action } from "../types/config.ts";
import type { Form } from "./form.ts";

/** An action's `navto`, filled from the reply or else the fields. Nothing if a value is missing. */
export function nextPage(
  { view, config: { keyInReply: key = "id", dataDocSubPath } }: Form,
  { navto }: Action,
  reply: Reply | undefined,
  values: Values,
): string | undefined {
  if (!navto || !reply) return navto;
  const body = reply.exactData;
  // A 201 may name the new record in its `Location` alone.
  const location = (reply.redirectedTo ?? reply.headers.get("location"))?.match(/([\w-]+)\/?$/);
  const records = [valueAt(body, dataDocSubPath), body, valueAt(body, "data")].flat();
  const lookup = (name: string): unknown =>
    [
      ...records.map((record) => valueAt(record, name)),
      view.lookup(values)(name),
      name === key ? location?.[1] : undefined,
    ].find(asText);
  const isMissing = (name: string): boolean => name === key && lookup(name) === undefined;
  return placeholdersIn(navto).some(isMissing) ? undefined : fillURL(navto, lookup);
}
