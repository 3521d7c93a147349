import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { homeURL } from "../home.ts";

const CORE = fileURLToPath(homeURL("core/"));
const STATIC_IMPORT = /^(?:import|export)\s+(?:([^;"'`=()]*?)\s*from\s*)?["']([^"']+)["']/gm;
const DYNAMIC_IMPORT = /\bimport\(\s*["']([^"']+)["']\s*\)/g;
const STYLE_IMPORT = /@import\s+(?:url\()?["']?([^"')\s;]+)/g;
const ONLY_TYPES = /^type\s|^\{(\s*type\s[^,}]+,?)+\s*\}$/;
const SERVER_ONLY = /^(node:|(npm:)?(zod|hono)($|[/@])|topspin(\/module)?$)/;

export interface Import {
  specifier: string;
  onlyTypes: boolean;
  onDemand?: boolean;
}

export function importsIn(source: string): Import[] {
  const code = withoutComments(source);
  return [
    ...[...code.matchAll(STATIC_IMPORT)]
      .map(([, names = "", specifier]) => ({ specifier, onlyTypes: ONLY_TYPES.test(names) })),
    ...[...code.matchAll(DYNAMIC_IMPORT)].map(([, specifier]) => ({
      specifier,
      onlyTypes: false,
      onDemand: true,
    })),
  ];
}

export interface ReachedFile {
  source: string;
  /** What it imports that is no file of the project. */
  packages: string[];
  /** The files from an entry point to this one. */
  chain: string[];
}

/** These scripts and style sheets, and the project's files that they bring along. */
export function* filesReachedFrom(
  entries: readonly string[],
  side: "browser" | "server" = "browser",
): Generator<ReachedFile> {
  const chains = new Map(entries.map((entry) => [entry, [entry]]));
  for (const [file, chain] of chains) {
    const source = Deno.readTextFileSync(file);
    const specifiers = file.endsWith(".css")
      ? [...source.matchAll(STYLE_IMPORT)].map(([, path]) => `./${path}`)
      : codeImportsIn(source).filter((specifier) =>
        side === "server" || !SERVER_ONLY.test(specifier)
      );
    const packages: string[] = [];
    for (const specifier of specifiers) {
      const next = localFile(specifier, file);
      if (!next) packages.push(specifier);
      else if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
    yield { source, packages, chain };
  }
}

/**
 * How browser code reaches server code, as chains of imports. The bundler would take it without a
 * word, and the page would be heavy, broken, or carry what was meant to stay on the server.
 */
export function serverCodeReachedFrom(entries: readonly string[], root: string): string[] {
  return [...filesReachedFrom(entries)].flatMap(({ source, chain }) => {
    const denoUse = withoutComments(source).match(/(?<![\w.$"'`/])Deno\.[a-z]\w*(?=[.(;\n])/);
    const faults = [
      ...denoUse ? [`uses ${denoUse[0]}`] : [],
      ...codeImportsIn(source).filter((specifier) => SERVER_ONLY.test(specifier))
        .map((specifier) => `imports "${specifier}"`),
    ];
    const way = chain.map((file) => relative(root, file)).join(" → ");
    return faults.map((fault) => `${way} ${fault}`);
  });
}

function codeImportsIn(source: string): string[] {
  return importsIn(source).flatMap(({ specifier, onlyTypes }) => onlyTypes ? [] : specifier);
}

/** The project file that a specifier names; nothing for a package or for what is missing. */
function localFile(specifier: string, importer: string): string | undefined {
  try {
    const path = specifier.startsWith(".")
      ? resolve(dirname(importer), specifier)
      : fileURLToPath(import.meta.resolve(specifier));
    const isPackage = !specifier.startsWith(".") && !path.startsWith(CORE) &&
      /node_modules|[\\/]npm[\\/]/.test(path);
    return !isPackage && Deno.statSync(path).isFile ? path : undefined;
  } catch {
    return undefined;
  }
}

export function withoutComments(source: string): string {
  return source.replace(/^\s*\/\*[^]*?\*\/|(^|\s)\/\/.*$/gm, "");
}
