import { fileURLToPath } from "node:url";
import { findModules, type ModuleFiles } from "../core/modules/registry.ts";

const FRAMEWORK = fileURLToPath(new URL("..", import.meta.url));
/** The other types in the framework's folders belong to the demo site, which shares them. */
const BUILT_IN = /^(pong-.+|html|raw|modal-form|i18n)$/;

/** The type of a view that names none. */
export const PLAIN_TYPE = "html";

export function builtInModules(): ModuleFiles[] {
  return findModules(FRAMEWORK).filter(({ type }) => BUILT_IN.test(type));
}

/** The built-in modules and the site's own. A site's module replaces a built-in one of its name. */
export function modulesOf(siteRoot: string): ModuleFiles[] {
  return [
    ...new Map([...builtInModules(), ...findModules(siteRoot)].map((files) => [files.type, files]))
      .values(),
  ];
}
