import { createHash } from "node:crypto";
import { basename, extname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { SetupError } from "../config/problem.ts";
import { ENDING, homeURL } from "../home.ts";
import type { ModuleFiles } from "../modules/find.ts";
import { Assets, type Manifest } from "./assets.ts";
import { runBundler } from "./bundler.ts";
import { serverCodeReachedFrom } from "./imports.ts";
import { regroup } from "./regroup.ts";

const CLIENT = fileURLToPath(homeURL(`core/client/main${ENDING}`));
const BASE_STYLE = fileURLToPath(homeURL("static/topspin.css"));
/** Never written to; the bundler only needs a name for it. */
const OUTPUT = join(Deno.cwd(), "bundle");
const PICTURES_AND_FONTS = ["svg", "png", "jpg", "gif", "webp", "woff2"].map((ending) =>
  `*.${ending}`
);

export function entriesOf(modules: readonly ModuleFiles[]): Record<"scripts" | "styles", string[]> {
  return {
    scripts: [CLIENT, ...modules.flatMap(({ island }) => island ?? [])],
    styles: [
      BASE_STYLE,
      ...modules.flatMap(({ style, optionalStyles = {} }) =>
        [style ?? [], Object.values(optionalStyles)].flat()
      ),
    ],
  };
}

/**
 * Bundles the client, each island and each style sheet, in memory. Islands share one Preact. With a
 * `scratch` folder to work in, it takes the time to make fewer and smaller files.
 */
export async function bundleAssets(
  modules: readonly ModuleFiles[],
  root: string,
  scratch?: string,
): Promise<Assets> {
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
  let bundled = await bundle(scripts);
  if (scratch) {
    const own = [...bundled.keys()].filter((path) => entryOf(path, scripts));
    const client = own.find((path) => entryOf(path, scripts) === CLIENT)!;
    const ours = [CLIENT, ...modules.map(({ isBuiltIn, island }) => isBuiltIn && island)];
    const builtIn = own.filter((path) => ours.includes(entryOf(path, scripts)!));
    bundled = await regroup(bundled, client, own, builtIn, scratch);
  }
  const files = new Map([
    ...named(bundled, scripts),
    ...named(await bundle(styles, PICTURES_AND_FONTS), styles),
  ]);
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
    optionalStyles: Object.fromEntries(modules.map(({ type, optionalStyles = {} }) => [
      type,
      Object.entries(optionalStyles).map(([name, path]) => ({ name, file: nameOf(path) })),
    ])),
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

/** The output by its path below the output folder. */
async function bundle(entries: string[], external?: string[]): Promise<Map<string, string>> {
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
  return new Map(
    outputFiles.map((file) => [relative(OUTPUT, file.path).replaceAll(sep, "/"), file.text()]),
  );
}

/** The output by entry point, or for a shared chunk by its own name. */
function named(
  texts: Map<string, string>,
  entries: string[],
): Map<string, { name: string; text: string }> {
  return new Map([...texts].map(([path, bundled]) => {
    // Entry points come out in folders that mirror the disk, with no hash. They move up to the chunks.
    const text = bundled.replace(/"(?:\.\.?\/)+([\w.-]+-[A-Z\d]{8}\.js)"/g, '"./$1"');
    const entry = entryOf(path, entries);
    if (!entry) return [basename(path), { name: basename(path), text }];
    const hash = createHash("sha256").update(text).digest("hex").slice(0, 10);
    return [entry, {
      name: `${withoutEnding(basename(entry))}-${hash}${extname(path)}`,
      text,
    }];
  }));
}

/** The entry point that a file of the output stands for, unless it is a chunk. */
function entryOf(path: string, entries: string[]): string | undefined {
  const place = sep + withoutEnding(path.replaceAll("/", sep));
  const isSameKind = (entry: string) => entry.endsWith(".css") === path.endsWith(".css");
  return entries.filter((entry) => isSameKind(entry) && withoutEnding(entry).endsWith(place))
    .sort((a, b) => a.length - b.length)[0];
}

function withoutEnding(path: string): string {
  return path.slice(0, -extname(path).length);
}

function staticImports(script: string): string[] {
  return [...script.matchAll(/(?:from|import)\s*"\.\/([^"]+)"/g)].map(([, file]) => file);
}
