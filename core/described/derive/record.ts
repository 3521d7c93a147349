import type { Values } from "../../data/values.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import { bound, onPage, placeholder, viewURL } from "./addresses.ts";
import { column } from "./columns.ts";

/** The definition of the `record` view. */
export function recordView(offer: Offer, resource: Resource): Values {
  const { key, isKeyGiven, title } = resource;
  const referring = offer.referringTo(resource);
  return {
    ...recordSource(resource),
    // A number that the title has says nothing more.
    fields: recordFields(offer, resource).filter(({ id }) =>
      id !== key.id || !isKeyGiven || !title.includes(placeholder(key.id))
    ),
    related: referring.map(({ from, field }) => {
      const isAmbiguous = from.name === resource.name ||
        referring.some((other) => other.from === from && other.field !== field);
      return {
        id: `${from.name}-${field.id}`.replace(/[^\p{L}\p{N}_]+/gu, "-"),
        title: isAmbiguous ? `${from.label} (${field.label})` : from.label,
        resourceURL: from.home,
        resourceParam: { confURL: viewURL(from, `by-${field.id}`) },
      };
    }),
  };
}

/** Where the page's record is. */
export function recordSource(resource: Resource): Values {
  const { URL, dataDocSubPath } = resource.read!;
  return { recordURL: bound(resource, URL, onPage(resource)), dataDocSubPath };
}

function recordFields(offer: Offer, { fields, parents }: Resource): Values[] {
  return fields
    .filter(({ id, writeOnly }) => !writeOnly && !parents.some((parent) => parent.id === id))
    .map((field) => {
      const { editable: _, ...shown } = column(offer, field);
      return { ...shown, wide: Boolean(field.rows) || field.type === "json" || undefined };
    });
}

/** The definition of the `history` view. */
export function historyView(offer: Offer, resource: Resource): Values {
  const recordURL = bound(resource, resource.read!.URL, onPage(resource)).split("?")[0];
  return { historyURL: `${recordURL}/_history`, fields: recordFields(offer, resource) };
}
