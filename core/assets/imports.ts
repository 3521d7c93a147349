import { dirname, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const STATIC_IMPORT = /^(?:import|export)\s+(?:([^;"'`=()]*?)\s*from\s*)?["']([^"']+)["']/gm;
const DYNAMIC_IMPORT = /\bimport\(\s*["']([^"']+)["']\s*\)/g;
const ONLY_TYPES = /^type\s|^\{(\s*type\s[^,}]+,?)+\s*\}$/;
const SERVER_ONLY = /^(node:|(npm:)?(zod|hono)($|[/@])|topspin(\/module)?$)/;

export interface Import {
  specifier: string;
  onlyTypes: boolean;
}

export function importsIn(source: string): Import[] {
  const code = withoutComments(source);
  return [
    ...[...code.matchAll(STATIC_IMPORT)]
      .map(([, names = "", specifier]) => ({ specifier, onlyTypes: ONLY_TYPES.test(names) })),
    ...[...code.matchAll(DYNAMIC_IMPORT)].map(([, specifier]) => ({ specifier, onlyTypes: false })),
  ];
}

/**
 * How browser code reaches server code, as chains of imports. The bundler would take it without a
 * word, and the page would be heavy, broken, or carry what was meant to stay on the server.
 */
export function serverCodeReachedFrom(entries: readonly string[], root: string): string[] {
  const chains = new Map(entries.map((entry) => [entry, relative(root, entry)]));
  const found: string[] = [];
  for (const [file, chain] of chains) {
    const source = Deno.readTextFileSync(file);
    const denoUse = withoutComments(source).match(/(?<![\w.$"'`/])Deno\.[a-z]\w*[.(;\n]/)?.[0];
    if (denoUse) found.push(`${chain} uses ${denoUse.slice(0, -1)}`);
    for (const { specifier, onlyTypes } of importsIn(source)) {
      if (onlyTypes) continue;
      if (SERVER_ONLY.test(specifier)) found.push(`${chain} imports "${specifier}"`);
      else {
        const next = localScript(specifier, file);
        if (next && !chains.has(next)) chains.set(next, `${chain} → ${relative(root, next)}`);
      }
    }
  }
  return found;
}

/** The project file that a specifier names; nothing for a package or for what is missing. */
function localScript(specifier: string, importer: string): string | undefined {
  try {
    const path = specifier.startsWith(".")
      ? resolve(dirname(importer), specifier)
      : fileURLToPath(import.meta.resolve(specifier));
    const isPackage = !specifier.startsWith(".") && /node_modules|[\\/]npm[\\/]/.test(path);
    return !isPackage && /\.[jt]sx?$/.test(path) && Deno.statSync(path).isFile ? path : undefined;
  } catch {
    return undefined;
  }
}

function withoutComments(source: string): string {
  return source.replace(/^\s*\/\*[^]*?\*\/|(^|\s)\/\/.*$/gm, "");
}
