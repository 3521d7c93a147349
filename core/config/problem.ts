export type JsonPath = readonly (string | number)[];

/** Something wrong in a file that an author wrote. A warning never stops a page. */
export interface Problem {
  severity: "error" | "warning";
  file: string;
  line: number;
  column: number;
  path: JsonPath;
  message: string;
}

/** `layout.rows[0].type` */
export function formatPath(path: JsonPath): string {
  return path
    .map((step) => typeof step === "number" ? `[${step}]` : `.${step}`)
    .join("")
    .replace(/^\./, "");
}

export function formatProblem({ severity, file, line, column, path, message }: Problem): string {
  const place = path.length ? `${formatPath(path)}: ` : "";
  return `${file}:${line}:${column}: ${severity}: ${place}${message}`;
}

/** A problem of a whole file. */
export function atStartOf(file: string, message: string, severity: Problem["severity"]): Problem {
  return { severity, file, line: 1, column: 1, path: [], message };
}

export function errorsAmong(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === "error");
}

/** A file cannot be used. The message lists every problem, one to a line. */
export class ConfigError extends Error {
  override name = "ConfigError";

  constructor(readonly problems: readonly Problem[]) {
    super(problems.map(formatProblem).join("\n"));
  }
}

/** Something that the person starting the portal must mend. Shown as it is, without a stack. */
export class SetupError extends Error {
  override name = "SetupError";
}
