import { decodeHTML } from "entities";

/** What a page says in its main part, without markup. */
export function wordsIn(html) {
  const main = html.match(/<main[^]*<\/main>/)[0];
  return decodeHTML(main.replace(/<[^>]*>/g, " ")).replace(/\s+/g, " ");
}

/** Presses the button with this caption, as a browser without JavaScript does. */
export function press(portal, html, caption, typed = {}) {
  const attribute = (tag, name) => decodeHTML(tag.match(` ${name}="([^"]*)"`)?.[1] ?? "");
  const pairOf = (tag) => [attribute(tag, "name"), attribute(tag, "value")];
  for (const form of html.match(/<form[^]*?<\/form>/g).toSorted(questionsFirst)) {
    const button = form.match(/<button[^]*?<\/button>/g)
      ?.find((button) => button.replace(/<[^>]*>/g, "").trim() === caption);
    if (!button) continue;
    const inputs = form.match(/<input(?![^>]*type="(checkbox|file)")[^>]*>/g) ?? [];
    const pairs = [...inputs, button.split(">")[0]].map(pairOf).filter(([name]) => name);
    return portal.post(attribute(form, "action"), { ...Object.fromEntries(pairs), ...typed });
  }
  throw new Error(`Found no button "${caption}" in: ${wordsIn(html)}`);
}

function questionsFirst(a, b) {
  return b.includes("_confirmed") - a.includes("_confirmed");
}
