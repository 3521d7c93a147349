import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { SetupError } from "../core/config/problem.ts";
import { didYouMean } from "../core/config/suggest.ts";
import { own } from "../core/data/values.ts";
import type { Command, Invocation } from "./command.ts";

export function readArguments(command: Command, args: string[], defaultSite: string): Invocation {
  const options = Object.fromEntries(
    Object.entries(command.flags).map((
      [name, { value }],
    ) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  const { tokens, positionals: operands } = parseArgs({
    args,
    options,
    strict: false,
    tokens: true,
  });
  const flags: Invocation["flags"] = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const flag = own(command.flags, token.name);
    if (!flag) {
      const known = Object.keys(command.flags).map((name) => `--${name}`);
      throw new SetupError(
        `There is no flag "${token.rawName}"${didYouMean(token.rawName, known)}`,
      );
    }
    const isMissing = flag.mayBeEmpty ? token.value === undefined : !token.value;
    if (flag.value && (isMissing || token.value?.startsWith("--"))) {
      throw new SetupError(`Found nothing after ${token.rawName}, wanted ${flag.value}`);
    }
    if (!flag.value && token.value !== undefined) {
      throw new SetupError(`${token.rawName} takes no value`);
    }
    flags[token.name] = token.value ?? "";
  }
  const wanted = command.operands ?? [];
  const needed = wanted.filter((name) => !name.startsWith("["));
  if (operands.length < needed.length || operands.length > wanted.length) {
    const found = operands.map((operand) => `"${operand}"`).join(" ") || "no argument";
    throw new SetupError(`Found ${found}, wanted ${wanted.join(" ") || "only flags"}; see --help`);
  }
  return { flags, operands, site: flags.site ? fromCaller(flags.site) : defaultSite };
}

/** `deno task` moves to the project's folder; a path means what it did where the user typed it. */
export function fromCaller(path: string): string {
  return resolve(Deno.env.get("INIT_CWD") ?? "", path);
}

export function helpFor(name: string, { summary, operands = [], flags }: Command): string {
  const lines = Object.entries({ ...flags, help: { value: undefined, help: "Show this text" } })
    .map(([flag, { value = "", help }]) => `  ${`--${flag} ${value}`.padEnd(20)} ${help}`);
  return [`Usage: deno task ${[name, ...operands].join(" ")} [flags]`, "", summary, "", ...lines]
    .join("\n");
}
