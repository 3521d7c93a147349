import type { Values } from "../../data/values.ts";
import { type Field, type FieldType, isFreeText, isNumeric } from "../../store/field.ts";
import { titleParts } from "../../store/title.ts";
import type { Resource } from "../model.ts";
import type { Offer } from "../offer.ts";
import { NO_CHOICE } from "./form_fields.ts";
import { pickerSource, targetPageURL } from "./references.ts";

/** Beside the title and a picture. More do not fit a laptop's screen. */
const TELLING_COLUMNS = 5;
/** How much a column tells at a glance. Each further one of a type tells less. */
const WORTH: Record<FieldType, number> = {
  image: 9,
  reference: 9,
  select: 9,
  decimal: 7,
  date: 7,
  datetime: 6,
  email: 6,
  text: 5,
  integer: 5,
  number: 5,
  checkbox: 5,
  tel: 4,
  url: 2,
  file: 1,
  json: 0,
};
const TELLING_NAME = /name|title|city|country|status|state|price|total|stock/i;
const DULL_NAME = /address|street|postal|zip|fax|slug|uuid|hash|path|(^|[_.])id$|etag/i;
const ADDS_UP = /total|amount|sum|quantity|qty|count|hours|freight|revenue/i;
const BADGES: [RegExp, string][] = [
  [/^(paid|done|active|approved|complete|delivered|available|won|resolved)/i, "green"],
  [/^(cancel|fail|reject|overdue|lost|blocked|urgent|high)/i, "red"],
  [/^(pending|waiting|on hold|paused|review|medium)/i, "yellow"],
  [/^(open|new|placed|shipped|sent|in progress|doing)/i, "blue"],
];

/** A described field as a table's column, or as a line of a record. */
export function column(offer: Offer, field: Field): Values {
  const { id, label, type, digits, currency, options } = field;
  const multiple = field.multiple || undefined;
  if (type === "select") {
    const choices = field.required || multiple ? options : [NO_CHOICE, ...options];
    const badge = multiple ? undefined : badgesOf(field);
    return { id, label, cellType: type, options: choices, multiple, badge, editable: false };
  }
  if (type === "reference") {
    const to = pickerSource(offer, field);
    const recordURL = targetPageURL(offer, field);
    return to ? { id, label, cellType: type, to, multiple, recordURL } : { id, label };
  }
  const cellType = type === "integer" ? "number" : type === "json" ? "text" : type;
  return { id, label, cellType, digits, currency };
}

/** Colours for the choices that everyone reads as good, bad or under way. */
function badgesOf({ options }: Field): Values | undefined {
  const colours = options.flatMap(({ value }) => {
    const colour = BADGES.find(([word]) => word.test(value))?.[1];
    return colour ? [[value, colour]] : [];
  });
  return colours.length ? Object.fromEntries(colours) : undefined;
}

/** The fields that a record's title is made of. */
export function titleFields(resource: Resource): Field[] {
  return titleParts(resource).filter((part) => typeof part !== "string");
}

/** The fields that a list shows at first, from among `candidates`. */
export function tellingFields(resource: Resource, candidates: Field[]): Field[] {
  const { columns, key, isKeyGiven } = resource;
  const inTitle = titleFields(resource);
  if (columns) return columns.flatMap((id) => candidates.find((field) => field.id === id) ?? []);
  const seen = new Map<FieldType, number>();
  const ranked = candidates
    .filter((field) => !field.rows && !(field.id === key.id && isKeyGiven))
    .filter((field) => !isFreeText(field) || !inTitle.includes(field))
    .map((field) => ({ field, worth: worthOf(field) }))
    .sort((a, b) => b.worth - a.worth)
    .map(({ field, worth }) => {
      seen.set(field.type, (seen.get(field.type) ?? -1) + 1);
      return { field, worth: worth - 2 * seen.get(field.type)! };
    })
    .sort((a, b) => b.worth - a.worth)
    .slice(0, TELLING_COLUMNS + Number(seen.has("image")));
  return candidates.filter((field) => ranked.some((chosen) => chosen.field === field));
}

function worthOf(field: Field): number {
  const { id, type, required, formula, auto, multiple } = field;
  const signs = [[required, 1], [formula, 2], [auto, -3], [multiple, -4]] as const;
  const byName = TELLING_NAME.test(id) ? 2 : isFreeText(field) && DULL_NAME.test(id) ? -3 : 0;
  return signs.reduce((sum, [holds, worth]) => sum + (holds ? worth : 0), WORTH[type] + byName);
}

/** Whether a column's sum means something, as that of a price does not. */
export function addsUp(field: Field): boolean {
  return isNumeric(field) && !/discount|account|price|rate/i.test(field.id) &&
    (ADDS_UP.test(field.id) || /^[^/]*(\*|\b(sum|count)\()[^/]*$/.test(field.formula ?? ""));
}
