// Imports run one way and never in a circle, and modules use only the public entries.

import { readdirSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { importsIn } from "../core/assets/imports.ts";

const LAYERS = ["main.ts", "mod.ts", "cli", "routes", "demo", "modules", "islands", "core"];
const ENTRIES: Record<string, string> = {
  "topspin": "mod.ts",
  "topspin/island": "core/island.ts",
  "topspin/module": "core/module.ts",
  "topspin/types": "core/types.ts",
};

/** What is wrong with the imports of `file`, which is named from the project's root. */
export function wrongImports(file: string, source: string): string[] {
  const layerOf = (path: string) => LAYERS.indexOf(path.split("/")[0]);
  const isModulePart = /^(demo\/|islands\/|modules\/[^/]+\/)/.test(file);
  return targetsOf(file, source).flatMap(({ target, isRelative }) => {
    if (layerOf(target) < layerOf(file)) {
      return `${file} imports ${target}, against the order ${LAYERS.join(" → ")}`;
    }
    if (isModulePart && isRelative && target.startsWith("core/")) {
      return `${file} imports ${target}; use "topspin/island" or "topspin/module"`;
    }
    return [];
  });
}

/** A circle for each tangle of files. Types count; an import that loads on demand does not. */
export function importCircles(sources: Map<string, string>): string[] {
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, way: string[]) => {
    if (way.includes(file)) circles.push([...way.slice(way.indexOf(file)), file].join(" → "));
    if (way.includes(file) || done.has(file)) return;
    const targets = targetsOf(file, sources.get(file) ?? "").filter(({ onDemand }) => !onDemand);
    for (const target of new Set(targets.map(({ target }) => target))) {
      visit(target, [...way, file]);
    }
    done.add(file);
  };
  for (const file of sources.keys()) visit(file, []);
  return circles.map((circle) => `Found an import circle: ${circle}`);
}

function targetsOf(file: string, source: string) {
  return importsIn(source).flatMap(({ specifier, onDemand }) => {
    const isRelative = specifier.startsWith(".");
    const target = isRelative
      ? join(dirname(file), specifier).replaceAll(sep, "/")
      : ENTRIES[specifier];
    return target && target !== "deno.json" ? { target, isRelative, onDemand } : [];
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
  const sources = new Map(
    files.map((path) => [relative(root, path).replaceAll(sep, "/"), Deno.readTextFileSync(path)]),
  );
  const faults = [
    ...[...sources].flatMap(([file, source]) => wrongImports(file, source)),
    ...importCircles(sources),
  ];
  console.log(faults.join("\n") || `Imports run one way in ${files.length} files`);
  Deno.exitCode = faults.length ? 1 : 0;
}
