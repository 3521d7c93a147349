// `deno task test [paths] [flags]`: the files at these paths, or else all of them, in shards.

import { existsSync } from "node:fs";
import { SHARDS } from "./support/shards.ts";

const FLAGS = ["-A", "--no-check", "--parallel", "--lock=tests/deno.lock", "--ignore=tests/real"];

const hasPaths = Deno.args.some((arg) => existsSync(arg));
const { code } = await new Deno.Command(Deno.execPath(), {
  args: ["test", ...FLAGS, ...hasPaths ? [] : SHARDS, ...Deno.args],
  env: hasPaths ? {} : { DENO_JOBS: String(SHARDS.length) },
}).spawn().status;
Deno.exit(code);
