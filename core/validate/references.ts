import { knownKeysOf } from "../config/loose.ts";
import type { Problem } from "../config/problem.ts";
import type { JsonSource } from "../config/source.ts";
import { didYouMean, isSlipFor, MOST_CANDIDATES } from "../config/suggest.ts";
import { own } from "../data/values.ts";
import type { Placeholders } from "../modules/definition.ts";
import { isPagePlaceholder } from "../view/view.ts";
import { placeholdersIn } from "../wire/placeholders.ts";
import { type Part, textsIn, type WrittenText } from "./written.ts";

const ANY_PAGE_HAS = /^(this|\*|)$/;
const TARGETS = ["modal", "modalstatus", "_parent", "_self", "_blank"];
const MODULE_PARTS = ["moduleConfig", "param", "resourceParam"];
const FILLED_TEXTS = ["title", "description", "logoText", "text", "url"];
const PLAIN_TEXTS = ["copyrightText", "label", "actionName", "logoURL", "img"];
const NAMES_LISTED = 8;

/** Each `resId` and `target` in a module's configuration that names none of the page's views. */
export function danglingViews(part: Part, ids: ReadonlySet<string>, page: string): Problem[] {
  return [...textsIn(part)].flatMap((written) => {
    const { text, path, key } = written;
    const others = key === "target" ? TARGETS : [];
    const isKnown = ANY_PAGE_HAS.test(text) || others.includes(text) || ids.has(text) ||
      ids.has(text.replace(/Content$/, ""));
    if (isKnown || !namesView(written)) return [];
    const names = [...ids.values().take(MOST_CANDIDATES - others.length), ...others];
    const wanted = `the id of a view on the page "${page}"${hint(text, names)}`;
    return part.source.problemAt(path, `Found "${text}", wanted ${wanted}`);
  });
}

/** Only what a schema took for a reaction counts: a module may mean anything by "update". */
function namesView({ key, holder }: WrittenText): boolean {
  const known = knownKeysOf.get(holder);
  if (!known) return false;
  if (key === "resId") return known.keys.includes(key);
  const isAction = ["update", "setData", "navto"].every((key) => known.keys.includes(key));
  // Beside a link, `target` names a window.
  if (key === "target") return isAction && !isLink(holder);
  return isAction && ["update", "setData"].includes(own(known.aliases, key) ?? key);
}

function isLink(holder: object): boolean {
  return Object.entries(holder).some(([key, value]) =>
    key.startsWith("link") || (/type$/i.test(key) && /link/i.test(String(value)))
  );
}

/** Each placeholder in an address, a question, a default or an update's parameters that nothing will fill. */
export function emptyPlaceholders(part: Part, { names, isOpen }: Placeholders): Problem[] {
  const isFilled = (name: string) =>
    isPagePlaceholder(name) || /^_titles?\b/.test(name) ||
    names.some((known) => `${name}.`.startsWith(`${known}.`) || known.startsWith(`${name}.`));
  // Such a text may mean its `${…}` literally, or find the value in a loaded record.
  const isProse = (key: string) => /^(modalQuestion|defaultVal|default)$/.test(key);
  return [...textsIn(part)]
    .filter(({ key, path }) => /url$|^navto$/i.test(key) || path.includes("params") || isProse(key))
    .flatMap(({ text, path, key }) =>
      placeholdersIn(text).filter((name) => !isFilled(name)).map((name) => {
        const wanted = names.length
          ? `the name of a field${hint(name, names)}`
          : "${get.…}, ${session.…} or ${lang}";
        const message = `Found \${${name}}, wanted ${wanted}`;
        return part.source.problemAt(path, message, isOpen || isProse(key) ? "warning" : "error");
      })
    );
}

/** Each placeholder in the layout's own texts and links that the page cannot fill. */
export function emptyLayoutPlaceholders(source: JsonSource): Problem[] {
  return [...textsIn({ source, path: [] })].flatMap(({ text, path, key, holder }) => {
    const isForModule = path.some((step) => MODULE_PARTS.includes(String(step)));
    // A view's title is also filled from what its module loads.
    if (isForModule || !text.includes("${") || (key === "title" && "type" in holder)) return [];
    if (!FILLED_TEXTS.includes(key) && !PLAIN_TEXTS.includes(key)) return [];
    const isFilled = FILLED_TEXTS.includes(key);
    const wanted = isFilled ? "${get.…}, ${session.…} or ${lang}" : `no placeholder in "${key}"`;
    return placeholdersIn(text).filter((name) => !isFilled || !isPagePlaceholder(name))
      .map((name) => source.problemAt(path, `Found \${${name}}, wanted ${wanted}`, "warning"));
  });
}

/** Each field or column whose id is nearly that of a stored field which the view does not use. */
export function misspeltFields(
  part: Part,
  used: readonly string[],
  stored: readonly string[],
): Problem[] {
  const unused = stored.filter((id) => !used.includes(id));
  const strangers = new Set(used.filter((id) => !stored.includes(id)));
  return [...textsIn(part)].flatMap(({ text, path, key }) => {
    const meant = key === "id" && text.length > 2 && strangers.has(text) &&
      unused.find((id) => isSlipFor(text, id));
    const message = `Found "${text}", which the collection does not have. Did you mean "${meant}"?`;
    return meant ? part.source.problemAt(path, message, "warning") : [];
  });
}

/** The likely name, or else some to choose from. */
function hint(name: string, known: readonly string[]): string {
  const listed = [...new Set(known)].map((name) => `"${name}"`);
  const more = listed.length > NAMES_LISTED ? ", …" : "";
  return didYouMean(name, known) || `: ${listed.slice(0, NAMES_LISTED).join(", ")}${more}`;
}
