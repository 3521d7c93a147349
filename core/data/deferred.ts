import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/**
 * A large package for code that cannot wait, loaded when it is first used and not with every start.
 * One that is not installed yet is imported at once, which installs it.
 */
export async function deferred<Package>(
  name: string,
  load: () => Promise<Package>,
): Promise<() => Package> {
  const path = installedAt(name);
  let loaded: Package | undefined = path ? undefined : await load();
  return () => loaded ??= asModule<Package>(createRequire(path!)(path!));
}

/** A file of a package, if it has that file. */
export function packageFile<Module>(name: string): Module | undefined {
  const path = installedAt(name);
  return path && createRequire(path)(path);
}

function installedAt(name: string): string | undefined {
  try {
    const path = fileURLToPath(import.meta.resolve(name));
    return existsSync(path) ? path : undefined;
  } catch {
    return undefined;
  }
}

/** What `import` would give for a CommonJS package that exports one function. */
function asModule<Package>(exports: unknown): Package {
  return (typeof exports === "function" ? { default: exports } : exports) as Package;
}
