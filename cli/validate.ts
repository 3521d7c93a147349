import { join, relative } from "node:path";
import { errorsAmong, formatProblem } from "../core/config/problem.ts";
import { openFolder } from "../core/site/site.ts";
import { validateSite } from "../core/validate/site.ts";
import { modulesOf, PLAIN_TYPE } from "../modules/built_in.ts";
import { fromCaller } from "./arguments.ts";
import type { Command } from "./command.ts";
import { count } from "./progress.ts";
import { chosenSite, SITE_FLAGS } from "./site_flags.ts";

export const validate: Command = {
  summary: "Reports every problem in a site's files, and exits with 1 if one is an error.",
  flags: SITE_FLAGS,
  async run(invocation) {
    const { folder, overrides } = chosenSite(invocation);
    const root = openFolder(folder);
    const modules = modulesOf(root);
    const problems = await validateSite(root, { modules, plainType: PLAIN_TYPE, overrides });
    for (const problem of problems) {
      // Named from where the user stands, so that a terminal can make it a link.
      const file = relative(fromCaller("."), join(folder, problem.file));
      console.log(formatProblem({ ...problem, file }));
    }
    const errors = errorsAmong(problems).length;
    console.log(`${count(errors, "error")}, ${count(problems.length - errors, "warning")}`);
    return errors ? 1 : 0;
  },
};
