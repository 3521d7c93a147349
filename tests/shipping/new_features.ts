// Finds in scripts, style sheets and markup the features that MDN's data says the oldest browsers
// lack. It reads text, not types: a member counts if no object has it in all of those browsers.

import { loadCompatData } from "../support/packages.ts";

export const OLDEST = { safari: "17.5", firefox: "128", chrome: "123" };

const { api, css, html, javascript } = (await loadCompatData()).default;
const GLOBALS = { ...api, ...javascript.builtins };

const isAtMost = (version, bound) =>
  typeof version === "string" &&
  version.replace("≤", "").localeCompare(bound, "en", { numeric: true }) <= 0;

/** Whether an entry of the data is missing from one of the oldest browsers. */
function isNew(entry) {
  const support = entry?.__compat?.support;
  return Boolean(support) &&
    !Object.entries(OLDEST).every(([browser, oldest]) =>
      [support[browser]].flat().some(({ version_added, version_removed, ...how }) =>
        isAtMost(version_added, oldest) && !isAtMost(version_removed, oldest) &&
        !how.flags && !how.prefix && !how.alternative_name
      )
    );
}

/** The names among the children of these entries that are new wherever they occur. */
function newEverywhere(parents) {
  const byName = Map.groupBy(parents.flatMap(Object.entries), ([name]) => name.toLowerCase());
  return new Set(byName.keys().filter((name) => byName.get(name).every(([, is]) => isNew(is))));
}

const NEW_MEMBERS = newEverywhere(Object.values(GLOBALS).filter((owner) => !isNew(owner)));
const NEW_ATTRIBUTES = newEverywhere([html.global_attributes, ...Object.values(html.elements)]);
const NEW_FUNCTIONS = newEverywhere([css.types, ...Object.values(css.types)]);

/** What a name alone does not give away. */
const PATTERNS = {
  "iterator helpers":
    /\.(?:values|keys|entries)\(\)\.(?:map|filter|some|every|find|flatMap|reduce|forEach|take|drop)\(|\.matchAll\([^()]*\)\.\w/,
  "Response.bytes": /\.bytes\(\)/,
  "using": /[;{}](?:await )?using \w+=/,
  "regular expression modifiers": /\(\?[ims]+(?:-[ims]+)?:/,
  "JSON.parse source": /\?\.source\b/,
  "ReadableStream iteration": /for await\([^)]* of [\w.]+\.body\b/,
};

const found = (text, pattern, name) =>
  [...text.matchAll(pattern)].flatMap((match) => name(...match.slice(1)) || []);
const unique = (names) => [...new Set(names)].sort();

export function newInScript(script) {
  const isOwn = (name) => new RegExp(`[{};,]${name}\\([^()]*\\)\\{`).test(script);
  const isNewMember = (owner, name) => isNew(owner?.[`${name}_static`] ?? owner?.[name]);
  return unique([
    ...found(
      script,
      /(?<![\w$."'` ]|^)([A-Z]\w{3,}|request\w+)[.(]|new ([A-Z]\w{3,})/g,
      (a, b) => isNew(GLOBALS[a ?? b] ?? api.Window[a]) && (a ?? b),
    ),
    ...found(
      script,
      /\b([A-Z]\w+|document|navigator)\.(\w+)/g,
      (owner, name) =>
        isNewMember(GLOBALS[owner[0].toUpperCase() + owner.slice(1)], name) && `${owner}.${name}`,
    ),
    ...found(
      script,
      /\.(\w+)(?:\?\.)?\(/g,
      (name) => NEW_MEMBERS.has(name.toLowerCase()) && !isOwn(name) && `.${name}()`,
    ),
    ...found(
      script,
      /[{,]([a-z]{6,}):/gi,
      (name) => NEW_ATTRIBUTES.has(name.toLowerCase()) && `[${name.toLowerCase()}]`,
    ),
    ...Object.keys(PATTERNS).filter((name) => PATTERNS[name].test(script)),
  ]);
}

export function newInStyle(style) {
  const declarations = [...style.matchAll(/[{;}]([a-z][a-z-]*):([^;{}]+)(?=[;}])/g)];
  return unique([
    ...declarations.flatMap(([, name, value]) =>
      isNew(css.properties[name])
        ? name
        : found(value, /(?<![\w-])([a-z][a-z-]*)/g, (word) =>
          isNew(css.properties[name]?.[word]) && `${name}: ${word}`)
    ),
    ...found(
      style,
      /(?<![\w:-])([a-z-]+)\(|:([a-z-]+)\(/g,
      (a, b) => NEW_FUNCTIONS.has(a ?? b) && `${a ?? b}()`,
    ),
    ...found(style, /@([a-z-]+)/g, (name) => isNew(css["at-rules"][name]) && `@${name}`),
    ...found(
      style,
      /:([a-z][a-z-]*)(?=[^;{}]*\{)/g,
      (name) => isNew(css.selectors[name]) && `:${name}`,
    ),
  ]);
}

export function newInMarkup(markup) {
  const tags = [...markup.matchAll(/<([a-z][\w-]*)((?: [\w-]+(?:="[^"]*")?)*)/g)];
  return unique(tags.flatMap(([, tag, attributes]) => {
    const element = html.elements[tag];
    if (isNew(element)) return `<${tag}>`;
    return found(attributes, / ([\w-]+)(?:="([^"]*)")?/g, (name, value) => {
      const attribute = element?.[name] ?? html.global_attributes[name];
      if (isNew(attribute)) return `[${name}]`;
      return isNew(attribute?.[value] ?? element?.[`${name}_${value}`]) && `[${name}=${value}]`;
    });
  }));
}
