export interface Flag {
  /** The name of its value in the help, such as `DIR`. A flag without one is a switch. */
  value?: string;
  /** Whether `""` is a value, as for an empty list. */
  mayBeEmpty?: boolean;
  help: string;
}

export interface Invocation {
  /** A switch is `""` when given. */
  flags: Record<string, string | undefined>;
  operands: string[];
  /** The folder from `--site`, else the one that holds the entry point. */
  site: string;
}

export interface Command {
  summary: string;
  /** The names of the arguments that it needs, such as `FILE`; `[NAME]` may be left out. */
  operands?: string[];
  flags: Record<string, Flag>;
  /** Returns the exit code, or nothing for 0. Throws a `SetupError` for what the user must mend. */
  run(invocation: Invocation): number | void | Promise<number | void>;
}

export const SITE_FLAG: Flag = { value: "DIR", help: "The site's folder" };
