import { join, resolve } from "node:path";
import { check, valueOrThrow } from "../config/check.ts";
import { decodeText } from "../config/decode.ts";
import { ConfigError, errorsAmong, type Problem, SetupError } from "../config/problem.ts";
import { JsonSource } from "../config/source.ts";
import { type Settings, settingsSchema } from "./settings.ts";

/** Takes one structured line for the operator. It must never be given a secret. */
export type Log = (
  entry: { level: "info" | "warning" | "error"; [field: string]: unknown },
) => void;

/** A site's folder and what its `site.json` says. */
export interface Site {
  /** The folder, as a real absolute path. */
  root: string;
  settings: Settings;
  /** Whether pages may show visitors the details of a problem. */
  development: boolean;
  /** Reads an environment variable. */
  env: (name: string) => string | undefined;
  log: Log;
}

export interface SiteOptions extends Partial<Pick<Site, "development" | "env" | "log">> {
  /** Settings that win over those of `site.json`, as flags give them. */
  overrides?: Partial<Settings>;
}

export function openSite(folder: string, options: SiteOptions = {}): Site {
  const root = openFolder(folder);
  const checked = check(settingsSource(root), settingsSchema);
  const settings = valueOrThrow(checked);
  const log = options.log ?? ((entry) => console.log(JSON.stringify(entry)));
  refuseOrWarn(log, checked.problems);
  return {
    root,
    settings: withOverrides(settings, options.overrides),
    development: options.development ?? false,
    env: options.env ?? ((name) => Deno.env.get(name)),
    log,
  };
}

/** Throws if any of the problems is an error, and else logs them. */
export function refuseOrWarn(log: Log, problems: Problem[]): void {
  if (errorsAmong(problems).length) throw new ConfigError(problems);
  for (const { severity: _, ...problem } of problems) log({ level: "warning", ...problem });
}

export function withOverrides(settings: Settings, overrides: Partial<Settings> = {}): Settings {
  return {
    ...settings,
    ...overrides,
    upstreams: { ...settings.upstreams, ...overrides.upstreams },
  };
}

/** `site.json`, which a site need not have. */
export function settingsSource(root: string): JsonSource {
  return readSource(root, "site.json") ?? new JsonSource("site.json", "{}");
}

/** One of the site's JSON files, named from its root; `undefined` when it is not there. */
export function readSource(root: string, file: string): JsonSource | undefined {
  try {
    return new JsonSource(file, decodeText(Deno.readFileSync(join(root, file))));
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}

/** The folder as a real absolute path. */
export function openFolder(folder: string): string {
  try {
    const root = Deno.realPathSync(folder);
    if (Deno.statSync(root).isDirectory) return root;
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
  throw new SetupError(`Cannot open the site: "${resolve(folder)}" is not a folder`);
}
