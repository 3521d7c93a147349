import { existsSync, readdirSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { basename, dirname, join, relative } from "node:path";
import { check, valueOrThrow } from "../../core/config/check.ts";
import { SetupError } from "../../core/config/problem.ts";
import type { Values } from "../../core/data/values.ts";
import { settingsSchema } from "../../core/site/settings.ts";
import { settingsSource } from "../../core/site/site.ts";
import type { Flag } from "../command.ts";
import { importOptionsOf, READING_FLAGS } from "../import_flags.ts";
import { startProgress } from "../progress.ts";
import { readSource } from "./mod.ts";
import { withSettings } from "./settings.ts";
import type { FileContent, Generated } from "./source.ts";
import { tidyJson } from "./tidy_json.ts";

export const SOURCE_FLAGS: Record<string, Flag> = {
  upstream: { value: "URL", help: "The service that an OpenAPI document describes" },
  ...READING_FLAGS,
};

const SCHEMAS = "vendor/topspin/schemas";

/** Writes to `stage` the files that a source adds to `site`, and its new `site.json`. */
export async function addSource(
  source: string,
  flags: Record<string, string | undefined>,
  { site, stage }: { site: string; stage: string },
): Promise<Generated> {
  using progress = startProgress();
  const closers: (() => void)[] = [];
  using _ = { [Symbol.dispose]: () => closers.forEach((close) => close()) };
  const written = settingsSource(site);
  const settings = valueOrThrow(check(written, settingsSchema));
  const services = existsSync(join(site, "svc")) ? readdirSync(join(site, "svc")) : [];
  const generated = await readSource(source, {
    upstream: flags.upstream,
    options: importOptionsOf(flags),
    site,
    access: "user",
    taken: new Set([...services, ...Object.keys(settings.upstreams)]),
    progress: progress.show,
    atEnd: (close) => closers.push(close),
  });
  const present = [...generated.files.keys()].filter((file) => existsSync(join(site, file)));
  if (present.length) {
    throw new SetupError(`Cannot add ${source}: the site has ${present.join(", ")} already`);
  }
  const additions = {
    ...!Object.hasOwn(written.value as Values, "pages") && { pages: true },
    ...!settings.auth && { auth: { accounts: true } },
  };
  const text = withSettings(written, { ...additions, ...generated.settings });
  for (const [file, content] of generated.files) {
    await mkdir(dirname(join(stage, file)), { recursive: true });
    await writeFile(join(stage, file), textOf(content, schemaKey(site, file)));
  }
  await writeFile(join(stage, "site.json"), text);
  const firstAccount = settings.auth ? [] : ["deno task user add NAME"];
  return { ...generated, next: [...generated.next ?? [], ...firstAccount] };
}

function textOf(content: FileContent, schema: Values): string | AsyncIterable<string> {
  if (typeof content === "function") return content();
  return typeof content === "string" ? content : tidyJson({ ...schema, ...content });
}

/** With it, an editor completes and explains the file's keys. */
function schemaKey(site: string, file: string): Values {
  const schema = join(SCHEMAS, basename(file));
  if (!existsSync(join(site, schema))) return {};
  return { $schema: relative(dirname(file), schema).replaceAll("\\", "/") };
}
