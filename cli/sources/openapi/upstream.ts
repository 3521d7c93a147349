// The upstream of `site.json` for a document: where the service is, and how to sign in to it.

import { SetupError } from "../../../core/config/problem.ts";
import { asText } from "../../../core/data/json.ts";
import { isValues, own, valueAt, type Values } from "../../../core/data/values.ts";
import { isUrl, type Remarks } from "../source.ts";
import type { ApiDocument } from "./document.ts";
import { wordsOf } from "./names.ts";
import { type Operation, PATH_PARAMETER } from "./operation.ts";
import { listOf } from "./shape.ts";

export interface Upstream {
  url: string;
  headers?: Values;
  /** The environment variables that it reads, with what to put in each. */
  variables: Record<string, string>;
}

/** The document's own servers are never used: whoever wrote it would choose where the secrets go. */
export function upstreamOf(
  document: ApiDocument,
  operations: Operation[],
  name: string,
  given: string | undefined,
  remarks: Remarks,
): Upstream {
  const variables: Upstream["variables"] = {};
  const variable = (purpose: string, content: string) => {
    const id = wordsOf(`${name} ${purpose}`).join("_").toUpperCase().replace(/^\d/, "API_$&");
    variables[id] = content;
    return `\${env.${id}}`;
  };
  const path = basePathOf(document);
  const url = addressOf(document, given, path, remarks) ?? variable("url", `https://…${path}`);
  const headers = Object.fromEntries(
    schemesOf(document, operations).flatMap(([id, scheme]) => {
      const header = headerFor(scheme, variable);
      if (!header) {
        remarks.leftOut.push(`The security scheme "${id}": it cannot be sent as a header`);
      }
      return header ? [header] : [];
    }),
  );
  return { url, headers: Object.keys(headers).length ? headers : undefined, variables };
}

function addressOf(
  { location }: ApiDocument,
  given: string | undefined,
  path: string,
  { guessed }: Remarks,
) {
  if (given !== undefined && !(/^https?:\/\/[^?#]+$/i.test(given) && URL.canParse(given))) {
    throw new SetupError(
      `Cannot use --upstream "${given}": wanted an http or https address without "?" or "#"`,
    );
  }
  const origin = given ?? (isUrl(location) ? new URL(location).origin : undefined);
  if (!origin || (given && (!path || /\/\/.*\//.test(given)))) return origin;
  const hint = given ? `. End --upstream with "/" to leave out ${path}` : "";
  guessed.push(`The service answers at ${origin}${path}${hint}`);
  return origin + path;
}

function basePathOf({ root }: ApiDocument): string {
  const [server] = listOf(root.servers);
  const url = asText(valueAt(server, "url")).replace(
    PATH_PARAMETER,
    (_, name) => asText(valueAt(server, `variables.${name}.default`)),
  );
  return URL.parse(url, "http://service")?.pathname.replace(/\/$/, "") ?? "";
}

/** The schemes of the requirement that most operations accept; without any, the first one defined. */
function schemesOf(document: ApiDocument, operations: Operation[]): [string, Values][] {
  const defined = document.follow(valueAt(document.root, "components.securitySchemes"));
  const requirements = operations.flatMap(({ security }) => listOf(security)).filter(isValues)
    .map((requirement) => Object.keys(requirement)).filter((ids) => ids.length);
  const [mostUsed] = [...Map.groupBy(requirements, String).values()].sort((a, b) =>
    b.length - a.length
  );
  return (mostUsed?.[0] ?? Object.keys(defined).slice(0, 1)).map((
    id,
  ) => [id, document.follow(own(defined, id))]);
}

function headerFor(
  scheme: Values,
  variable: (purpose: string, content: string) => string,
): [string, string] | undefined {
  const name = asText(scheme.name);
  if (scheme.type === "apiKey") {
    if (scheme.in === "query" || !/^[\w.-]+$/.test(name)) return undefined;
    const key = variable(name.replace(/^x-/i, ""), "…");
    return scheme.in === "cookie" ? ["Cookie", `${name}=${key}`] : [name, key];
  }
  const kind = scheme.type === "http" ? asText(scheme.scheme).toLowerCase() : scheme.type;
  if (kind === "basic") {
    return ["Authorization", `Basic ${variable("basic", "$(printf NAME:PASSWORD | base64)")}`];
  }
  const isBearer = kind === "bearer" || kind === "oauth2" || kind === "openIdConnect";
  return isBearer ? ["Authorization", `Bearer ${variable("token", "…")}`] : undefined;
}
