// Imports run one way, and modules use only the two public entries.

import { readdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { importsIn } from "../core/assets/imports.ts";

const LAYERS = ["main.ts", "mod.ts", "cli", "routes", "modules", "islands", "core"];
const ENTRIES: Record<string, string> = {
  "topspin": "mod.ts",
  "topspin/island": "core/island.ts",
  "topspin/module": "core/module.ts",
  "topspin/types": "core/types.ts",
};

/** What is wrong with the imports of `file`, which is named from the project's root. */
export function wrongImports(file: string, source: string): string[] {
  const layerOf = (path: string) => LAYERS.indexOf(path.split("/")[0]);
  const isModulePart = /^(islands\/|modules\/[^/]+\/)/.test(file);
  return importsIn(source).flatMap(({ specifier, onlyTypes }) => {
    const isRelative = specifier.startsWith(".");
    const target = isRelative
      ? join(dirname(file), specifier).replaceAll(sep, "/")
      : ENTRIES[specifier];
    if (!target || target === "deno.json") return [];
    // An island's props have the types that its module's schema gives them.
    const isOwnType = onlyTypes && file.startsWith("islands/") && target.startsWith("modules/");
    if (layerOf(target) < layerOf(file) && !isOwnType) {
      return `${file} imports ${target}, against the order ${LAYERS.join(" → ")}`;
    }
    if (isModulePart && isRelative && target.startsWith("core/")) {
      return `${file} imports ${target}; use "topspin/island" or "topspin/module"`;
    }
    return [];
  });
}

if (import.meta.main) {
  const root = join(import.meta.dirname!, "..");
  const files = LAYERS.flatMap((layer) =>
    layer.endsWith(".ts")
      ? join(root, layer)
      : readdirSync(join(root, layer), { recursive: true, encoding: "utf8" })
        .filter((name) => /\.tsx?$/.test(name)).map((name) => join(root, layer, name))
  );
  const faults = files.flatMap((path) =>
    wrongImports(relative(root, path).replaceAll(sep, "/"), Deno.readTextFileSync(path))
  );
  console.log(faults.join("\n") || `Imports run one way in ${files.length} files`);
  Deno.exitCode = faults.length ? 1 : 0;
}
