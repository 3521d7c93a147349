import { fileURLToPath } from "node:url";
import { SetupError } from "../core/config/problem.ts";
import { didYouMean } from "../core/config/suggest.ts";
import { homeURL } from "../core/home.ts";
import type { Settings } from "../core/site/settings.ts";
import { upstreamsSchema } from "../core/site/upstream_settings.ts";
import { DIALECT_NAMES } from "../core/wire/dialect_name.ts";
import { type Flag, type Invocation, SITE_FLAG } from "./command.ts";

/** A site's own files win over its upstreams, so a backend's portal needs a site that has none. */
const EMPTY_SITE = fileURLToPath(homeURL("templates/empty"));

export const SITE_FLAGS: Record<string, Flag> = {
  site: SITE_FLAG,
  upstream: { value: "URL", help: "A running backend that supplies layouts, data and login" },
  dialect: { value: "NAME", help: `The wire rules: ${DIALECT_NAMES.join(" or ")}` },
};

/** The folder to serve, and the settings that win over its `site.json`. */
export function chosenSite(
  { flags, site }: Invocation,
): { folder: string; overrides: Partial<Settings> } {
  const overrides: Partial<Settings> = {};
  if (flags.dialect) overrides.dialect = dialectFrom(flags.dialect);
  if (flags.upstream) overrides.upstreams = rootUpstream(flags.upstream);
  return { folder: flags.upstream && !flags.site ? EMPTY_SITE : site, overrides };
}

function dialectFrom(name: string): Settings["dialect"] {
  const dialect = DIALECT_NAMES.find((known) => known === name.toLowerCase());
  if (dialect) return dialect;
  throw new SetupError(
    `Cannot use the dialect "${name}": wanted ${DIALECT_NAMES.join(" or ")}` +
      didYouMean(name, DIALECT_NAMES),
  );
}

function rootUpstream(url: string): Settings["upstreams"] {
  // The backend decides access itself.
  const { data } = upstreamsSchema.safeParse({ "/": { url, access: "public" } });
  if (data) return data;
  // The URL is not quoted: it may hold a password.
  throw new SetupError(
    'Cannot use --upstream: wanted an address such as http://127.0.0.1:8888, without "?" or "#"',
  );
}
