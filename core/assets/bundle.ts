import { createHash } from "node:crypto";
import { basename, extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { SetupError } from "../config/problem.ts";
import type { ModuleFiles } from "../modules/registry.ts";
import { Assets, type Manifest } from "./assets.ts";
import { runBundler } from "./bundler.ts";
import { serverCodeReachedFrom } from "./imports.ts";

/** It ends as this file does: in the packed package both are JavaScript. */
const CLIENT = fileURLToPath(new URL(`../client/main${extname(import.meta.url)}`, import.meta.url));
const BASE_STYLE = fileURLToPath(new URL("../../static/topspin.css", import.meta.url));
/** Never written to; the bundler only needs a name for it. */
const OUTPUT = join(Deno.cwd(), "bundle");
const PICTURES_AND_FONTS = ["svg", "png", "jpg", "gif", "webp", "woff2"].map((ending) =>
  `*.${ending}`
);

export function entriesOf(modules: readonly ModuleFiles[]): Record<"scripts" | "styles", string[]> {
  return {
    scripts: [CLIENT, ...modules.flatMap(({ island }) => island ?? [])],
    styles: [BASE_STYLE, ...modules.flatMap(({ style }) => style ?? [])],
  };
}

/** Bundles the client, each island and each style sheet, in memory. Islands share one Preact. */
export async function bundleAssets(modules: readonly ModuleFiles[], root: string): Promise<Assets> {
  if (!("bundle" in Deno)) {
    throw new SetupError(
      "Cannot start without a current build or the bundler: run `deno task build` first, " +
        'or add "unstable": ["bundle"] to deno.json',
    );
  }
  const { scripts, styles } = entriesOf(modules);
  const leaks = serverCodeReachedFrom(scripts, root);
  if (leaks.length) {
    throw new SetupError(
      `Cannot bundle server code for the browser; move it to modules/<type>/mod.ts:\n  ${
        leaks.join("\n  ")
      }`,
    );
  }
  const files = new Map([...await bundle(scripts), ...await bundle(styles, PICTURES_AND_FONTS)]);
  const nameOf = (entry: string) => files.get(entry)!.name;
  const byType = (part: "island" | "style") =>
    Object.fromEntries(
      modules.flatMap((files) => files[part] ? [[files.type, nameOf(files[part])]] : []),
    );
  const manifest: Manifest = {
    client: nameOf(CLIENT),
    baseStyle: nameOf(BASE_STYLE),
    islands: byType("island"),
    styles: byType("style"),
    imports: Object.fromEntries(
      [...files.values()].map(({ name, text }) => [name, staticImports(text)]),
    ),
  };
  const encoder = new TextEncoder();
  return new Assets(
    manifest,
    new Map([...files.values()].map(({ name, text }) => [name, encoder.encode(text)])),
  );
}

/** The output by entry point, or for a shared chunk by its own name. */
async function bundle(
  entries: string[],
  external?: string[],
): Promise<Map<string, { name: string; text: string }>> {
  const { errors, outputFiles = [] } = await runBundler({
    entrypoints: entries,
    external,
    outputDir: OUTPUT,
    write: false,
    platform: "browser",
    format: "esm",
    minify: true,
    codeSplitting: true,
  });
  if (errors.length) {
    const lines = errors.map(({ text, location: at }) =>
      at ? `${at.file}:${at.line}:${at.column}: ${text}` : text
    );
    throw new SetupError(`Cannot bundle for the browser:\n  ${lines.join("\n  ")}`);
  }
  const withoutEnding = (path: string) => path.slice(0, -extname(path).length);
  return new Map(outputFiles.map((file) => {
    // Entry points come out in folders that mirror the disk, with no hash. They move up to the chunks.
    const text = file.text().replace(/"(?:\.\.?\/)+([\w.-]+-[A-Z\d]{8}\.js)"/g, '"./$1"');
    const place = sep + withoutEnding(relative(OUTPUT, file.path));
    const isSameKind = (entry: string) => entry.endsWith(".css") === file.path.endsWith(".css");
    const [entry] = entries.filter((entry) =>
      isSameKind(entry) && withoutEnding(entry).endsWith(place)
    )
      .sort((a, b) => a.length - b.length);
    if (!entry) return [basename(file.path), { name: basename(file.path), text }];
    const hash = createHash("sha256").update(text).digest("hex").slice(0, 10);
    return [entry, {
      name: `${withoutEnding(basename(entry))}-${hash}${extname(file.path)}`,
      text,
    }];
  }));
}

function staticImports(script: string): string[] {
  return [...script.matchAll(/(?:from|import)\s*"\.\/([^"]+)"/g)].map(([, file]) => file);
}
