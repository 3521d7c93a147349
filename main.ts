import { runCli } from "./cli/mod.ts";

await runCli(Deno.args, import.meta.dirname!);
