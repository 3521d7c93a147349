// `${env.NAME}` in site.json. It is checked for form when the file is read, and filled in only
// when the portal starts, so a site can be validated on a machine that lacks its secrets.

import type * as z from "zod";
import * as loose from "../config/loose.ts";
import { SetupError } from "../config/problem.ts";

type Env = (name: string) => string | undefined;

const PLACEHOLDER = /\$\{([^}]*)\}/g;
const VARIABLE = /\$\{env\.(\w+)\}/g;

/** Text whose placeholders are `${env.NAME}` or one of `others`. Messages never quote the text. */
export function templateSchema(others: readonly string[] = []): z.ZodType<string> {
  const wanted = ["env.NAME", ...others].map((name) => `\${${name}}`).join(" or ");
  return loose.name.superRefine((text, context) => {
    for (const [written, name] of text.matchAll(PLACEHOLDER)) {
      if (/^env\.\w+$/.test(name) || others.includes(name)) continue;
      context.addIssue({ code: "custom", message: `Found ${written}, wanted ${wanted}` });
    }
  });
}

/** A value that must not stand in the file itself. */
export const secretSchema: z.ZodType<string> = loose.name.superRefine((text, context) => {
  if (/^\$\{env\.\w+\}$/.test(text)) return;
  const message = "Found a secret written out, wanted ${env.NAME} to read it from the environment";
  context.addIssue({ code: "custom", message });
});

const ADDRESS = 'an http or https address without "?" or "#"';

function isAddress(text: string): boolean {
  return /^https?:\/\/[^?#]+$/i.test(text) && URL.canParse(text);
}

/** A service's address. One that reads the environment is checked by `addressFrom`. */
export const addressSchema: z.ZodType<string> = templateSchema()
  .refine((text) => text.includes("${") || isAddress(text), `Wanted ${ADDRESS}`);

/** `text` with its variables filled in. `place` says where in site.json it stands. */
export function fillFromEnv(text: string, env: Env, place: string): string {
  return text.replace(VARIABLE, (_, name: string) => {
    // A secret that was pasted or read from a file often ends in a line break.
    const value = env(name)?.trim();
    if (value) return value;
    throw new SetupError(
      `Cannot start: site.json reads the environment variable ${name} for ${place}, ` +
        "and it is not set",
    );
  });
}

export function addressFrom(text: string, env: Env, place: string): URL {
  const address = fillFromEnv(text, env, place);
  if (isAddress(address)) return new URL(address);
  throw new SetupError(`Cannot start: found "${text}" as ${place}, wanted it to give ${ADDRESS}`);
}

/** `message` with the value of each variable that `templates` read put back to its name. */
export function withoutSecrets(message: string, templates: readonly string[], env: Env): string {
  return templates.flatMap((text) => [...text.matchAll(VARIABLE)]).reduce(
    (clean, [written, name]) => clean.replaceAll(env(name)?.trim() || written, () => written),
    message,
  );
}
