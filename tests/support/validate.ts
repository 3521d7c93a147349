import { formatProblem } from "../../core/config/problem.ts";
import { validateSite } from "../../core/validate/site.ts";
import { modulesOf, PLAIN_TYPE } from "../../modules/built_in.ts";
import { tempFolder } from "./folder.ts";

export function problemsIn(root) {
  return validateSite(root, { modules: modulesOf(root), plainType: PLAIN_TYPE });
}

/** What `validate` prints for a site of `files`, less the positions unless they are asked for. */
export async function linesFor(files, { positions = false } = {}) {
  using site = tempFolder(files);
  const lines = (await problemsIn(site.path)).map(formatProblem);
  return positions ? lines : lines.map((line) => line.replace(/:\d+:\d+:/, ":"));
}
