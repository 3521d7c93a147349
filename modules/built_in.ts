import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { homeURL } from "../core/home.ts";
import { findModules, type ModuleFiles } from "../core/modules/find.ts";

const FRAMEWORK = fileURLToPath(homeURL());

/** The types that every site has. */
const BUILT_IN_TYPES: readonly string[] = [
  "chart",
  "csv-import",
  "deleted-records",
  "heading",
  "history",
  "html",
  "i18n",
  "modal-form",
  "overview",
  "pong-easyform",
  "pong-easytable",
  "pong-feedback",
  "pong-form",
  "pong-help",
  "pong-histogram",
  "pong-iconrows",
  "pong-icons",
  "pong-io",
  "pong-list",
  "pong-markdown",
  "pong-master-details",
  "pong-mediawiki",
  "pong-message",
  "pong-nav-embed",
  "pong-navbar",
  "pong-on-the-fly",
  "pong-pulldown",
  "pong-search",
  "pong-security",
  "pong-security2",
  "pong-session",
  "pong-sourcecode",
  "pong-table",
  "pong-tree",
  "pong-upload",
  "raw",
  "record",
  "side-menu",
];

/** Like the islands, these render from nothing but the page and props that are JSON. */
const PURE_TYPES = ["heading", "record", "side-menu"];

/** The type of a view that names none. */
export const PLAIN_TYPE = "html";

let builtIn: ModuleFiles[] | undefined;

export function builtInModules(): ModuleFiles[] {
  return builtIn ??= findModules(FRAMEWORK).filter(({ type }) => BUILT_IN_TYPES.includes(type))
    .map((files) => ({
      ...files,
      isBuiltIn: true,
      isPure: Boolean(files.island) || PURE_TYPES.includes(files.type),
    }));
}

/** The built-in modules and the site's own. A site's module replaces a built-in one of its name. */
export function modulesOf(siteRoot: string): ModuleFiles[] {
  const all = [...builtInModules(), ...demoModules(siteRoot), ...findModules(siteRoot)];
  return [...new Map(all.map((files) => [files.type, files])).values()];
}

/** A checkout of Topspin is a site too: the demo, which keeps its modules apart in `demo/`. */
function demoModules(siteRoot: string): ModuleFiles[] {
  const isCheckout = existsSync(join(siteRoot, "modules", "built_in.ts"));
  return isCheckout ? findModules(join(siteRoot, "demo")) : [];
}
