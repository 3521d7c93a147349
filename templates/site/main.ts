import { runCli } from "topspin";

await runCli(Deno.args, import.meta.dirname!);
