// What a record is called: a template such as "Order ${id}".

import { didYouMean } from "../config/suggest.ts";
import type { Complain } from "./complain.ts";
import { type Field, isFreeText, isSortable } from "./field.ts";

const PLACEHOLDER = /\$\{([^}]*)\}/;

/** The template's texts and fields, in order. Fields that are not among `fields` are left out. */
export function titleParts(
  { title, fields }: { title: string; fields: Field[] },
): (string | Field)[] {
  return title.split(PLACEHOLDER).flatMap<string | Field>((part, index) =>
    (index % 2 ? fields.find(({ id }) => id === part.trim()) : part) || []
  );
}

/** The written title as a template. A field's id alone stands for that field. */
export function checkTitle(written: string, fields: Field[], complain: Complain): string {
  const title = PLACEHOLDER.test(written) ? written : placeholderOf(written.trim());
  const ids = fields.map(({ id }) => id);
  for (const id of title.split(PLACEHOLDER).filter((_, index) => index % 2)) {
    const field = fields[ids.indexOf(id.trim())];
    if (!field) complain([], `Found "${id}", wanted a field${didYouMean(id, ids)}`);
    else if (!isSortable(field)) complain([], `Found "${id}", which is a list, file or JSON value`);
  }
  return title;
}

/** A name, if the record has one; else its key. */
export function guessTitle(key: Field, fields: Field[]): string {
  const open = fields.filter((field) => !field.access && !field.auto);
  const texts = open.filter((field) => isFreeText(field) && !field.rows);
  const named = (pattern: RegExp) =>
    texts.find(({ id }) => pattern.test(id.toLowerCase().replace(/[^\p{L}.]/gu, "")));
  const person = [named(/^(first|given|fore|vor)name$/), named(/^(last|family|sur|nach)name$/)];
  if (person[0] && person[1]) return person.map((field) => placeholderOf(field!.id)).join(" ");
  const name = named(/^(name|title|titel|subject|label)$/) ??
    named(/^(?!ship|bill|file)[^.]*(name|title)$/) ??
    texts.find(({ required, unique }) => required || unique) ??
    // A record that hangs on others, such as an order, is seldom known by one of its texts.
    (open.some(({ to }) => to) ? undefined : texts[0]);
  if (name) return placeholderOf(name.id);
  return key.type === "integer" ? `#${placeholderOf(key.id)}` : placeholderOf(key.id);
}

function placeholderOf(id: string): string {
  return `\${${id}}`;
}
