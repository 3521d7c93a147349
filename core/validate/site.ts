import { existsSync, statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { decodeText, garbledIn } from "../config/decode.ts";
import { DocumentCache } from "../config/documents.ts";
import { atStartOf, formatProblem, type Problem } from "../config/problem.ts";
import type { JsonSource } from "../config/source.ts";
import { findDescribed } from "../described/discover.ts";
import { Offer } from "../described/offer.ts";
import type { ModuleFiles } from "../modules/find.ts";
import { Registry } from "../modules/registry.ts";
import { SiteFiles } from "../site/files.ts";
import { type Settings, settingsSchema } from "../site/settings.ts";
import { readSource, settingsSource, type Site, withOverrides } from "../site/site.ts";
import { checkCollections } from "../store/check.ts";
import type { Declared } from "../store/discover.ts";
import { checkCode } from "./code.ts";
import { checkPages } from "./pages.ts";
import { documentIn, isMissing, layoutURL, type LoadedSite } from "./resources.ts";
import { checkLeniently } from "./check_leniently.ts";

export interface ValidateOptions {
  modules: readonly ModuleFiles[];
  plainType: string;
  overrides?: Partial<Settings>;
}

/** Every problem in a site's files, in the order of the files. It opens no database or socket. */
export async function validateSite(root: string, options: ValidateOptions): Promise<Problem[]> {
  const source = settingsSource(root);
  const { value = settingsSchema.parse({}), problems } = checkLeniently(source, settingsSchema);
  const settings = withOverrides(value, options.overrides);
  const site: Site = { root, settings, development: true, env: () => undefined, log() {} };
  const registry = await Registry.load(options.modules, options.plainType);
  const collections = await checkCollections(root);
  const resources = findDescribed(site, collections.declared);
  const loaded = {
    site,
    registry,
    files: new SiteFiles(site),
    documents: new DocumentCache(site),
    offer: new Offer(resources.described),
  };

  const files = ["layouts", "svc", "i18n"].flatMap((folder) => [...filesBelow(root, folder)]);
  const seeds = collections.declared.map(({ seedFile }) => seedFile);
  const pages = checkPages(loaded, files);
  return inOrder([
    ...problems,
    ...collections.problems,
    ...resources.problems,
    ...pages.problems,
    ...files.filter((file) => !seeds.includes(file))
      .flatMap((file) => checkFile(loaded, file, pages.definitions.has(file))),
    ...[...files, ...existsSync(join(root, "site.json")) ? ["site.json"] : []]
      .filter((file) => /\.json$|\/[^./]+$/.test(file) && !seeds.includes(file))
      .flatMap((file) => checkEncoding(root, file)),
    ...checkCode(loaded, options.modules),
    ...settings.server && !existsSync(resolve(root, settings.server))
      ? [source.problemAt(["server"], `Found no file ${settings.server}`)]
      : [],
    ...unguarded(site, source, collections.declared),
    ...isMissing(loaded, layoutURL(loaded, "main"))
      ? [atStartOf("layouts/main.json", "Found no such file, so there is no start page", "warning")]
      : [],
  ]);
}

/** What can be said of a file by its name: a page that an upstream supplies may use it. */
function checkFile(loaded: LoadedSite, file: string, isInUse: boolean): Problem[] {
  const { registry, site } = loaded;
  const module = registry.types.map((type) => registry.get(type)!.module)
    .find(({ definition }) => definition === basename(file, ".json"));
  const isChecked = module || isInUse || /^layouts\/.*\.json$|\/structure(\.json)?$/.test(file);
  // Data may be larger than a definition.
  if (!isChecked) return file.endsWith(".json") ? readSource(site.root, file)!.problems : [];
  const document = documentIn(loaded, file);
  if (!document) return [];
  return module?.schema && !isInUse
    ? document.checked(module.schema).problems
    : document.source.problems;
}

function checkEncoding(root: string, file: string): Problem[] {
  const bytes = Deno.readFileSync(join(root, file));
  const garbled = garbledIn(decodeText(bytes), bytes);
  if (!garbled) return [];
  const { found, line, column } = garbled;
  const message = `${found}. Save it as UTF-8`;
  return [{ ...atStartOf(file, message, "error"), line, column }];
}

function unguarded({ root, settings }: Site, source: JsonSource, declared: Declared[]): Problem[] {
  const message = 'Found no "access", which serving beyond this machine needs';
  return [
    ...declared.filter(({ definition }) => !definition.access)
      .map(({ file }) => readSource(root, file)!.problemAt([], message, "warning")),
    ...Object.entries(settings.upstreams).filter(([, { access }]) => !access)
      .map(([mount]) => source.problemAt(["upstreams", mount], message, "warning")),
  ];
}

/** A file that several views use is checked for each, and reported once. */
function inOrder(problems: Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()]
    .sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line || a.column - b.column);
}

/** Links are followed, as they are when the site is served; circles are not. */
function* filesBelow(root: string, name: string, above: string[] = []): Generator<string> {
  const path = join(root, name);
  if (!existsSync(path)) return;
  if (statSync(path).isFile()) return yield name;
  const real = Deno.realPathSync(path);
  if (above.includes(real) || !statSync(path).isDirectory()) return;
  const entries = [...Deno.readDirSync(path)].map((entry) => entry.name).sort();
  for (const entry of entries.filter((entry) => !/^(\.|node_modules$)/.test(entry))) {
    yield* filesBelow(root, `${name}/${entry}`, [...above, real]);
  }
}
