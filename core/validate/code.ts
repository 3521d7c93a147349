import { relative, sep } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { serverCodeReachedFrom } from "../assets/imports.ts";
import type { Problem } from "../config/problem.ts";
import type { ModuleFiles } from "../modules/find.ts";
import type { LoadedSite } from "./resources.ts";

const PLACE_IN_ERROR = /\s+at .*?([^/\\\s]+):(\d+):(\d+)/;

/** Modules that cannot be imported, and islands that would take server code to the browser. */
export function checkCode(
  { site: { root }, registry }: LoadedSite,
  modules: readonly ModuleFiles[],
): Problem[] {
  const problemIn = (file: string, message: string, line = 1, column = 1): Problem => {
    const name = relative(root, file).replaceAll(sep, "/");
    return { severity: "error", file: name, line, column, path: [], message };
  };
  return modules.flatMap(({ type, module, island }) => {
    const problems = serverCodeReachedFrom(island ? [island] : [], root).map((leak) =>
      problemIn(island!, `Found server code, wanted it in modules/${type}/mod.ts: ${leak}`)
    );
    const { broken } = registry.get(type)!;
    if (!broken) return problems;
    const text = stripVTControlCharacters(
      broken instanceof Error ? `${broken.stack}` : `${broken}`,
    );
    const [, name, line, column] = text.match(PLACE_IN_ERROR) ?? [];
    const message = `Cannot load the module "${type}": ${text.split("\n")[0]}`;
    const file = [module, island].find((file) => file?.endsWith(sep + name));
    return [
      ...problems,
      file
        ? problemIn(file, message, Number(line), Number(column))
        : problemIn(island ?? module!, message),
    ];
  });
}
