import { readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";

/** Where the parts of one type are. */
export interface ModuleFiles {
  type: string;
  module?: string;
  island?: string;
  style?: string;
  /** The style sheets in its folder `optional/`, by name. */
  optionalStyles?: Record<string, string>;
  isBuiltIn?: boolean;
  /** The markup of its island, or else of its components, may be kept for the same inputs. */
  isPure?: boolean;
}

/** The types in a folder's `islands/` and `modules/`. */
export function findModules(root: string): ModuleFiles[] {
  const [islands, modules] = [listing(root, "islands"), listing(root, "modules")];
  const ofIslands = islands.names.flatMap((file) => file.match(/^(.+)\.(tsx|jsx?)$/)?.[1] ?? []);
  return [...new Set([...ofIslands, ...modules.names])].sort()
    .filter((type) => !/^[._]/.test(type))
    .map((type) => {
      const own = listing(root, "modules", type);
      const optional = own.first("optional");
      return {
        type,
        module: own.first("mod.ts", "mod.tsx", "mod.js"),
        island: islands.first(`${type}.tsx`, `${type}.jsx`, `${type}.js`),
        style: own.first(`${type}.css`),
        optionalStyles: optional ? stylesIn(optional) : {},
      };
    })
    .filter(({ module, island }) => module || island);
}

function stylesIn(folder: string): Record<string, string> {
  const files = listing(folder).names.filter((file) => file.endsWith(".css")).sort();
  return Object.fromEntries(files.map((file) => [basename(file, ".css"), join(folder, file)]));
}

/** Reading a folder once is much quicker than asking for each file that it might have. */
function listing(...steps: string[]) {
  const folder = join(...steps);
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? readdirSync(folder)
    : [];
  const first = (...wanted: string[]) => {
    const name = wanted.find((one) => names.includes(one));
    return name && join(folder, name);
  };
  return { names, first };
}
