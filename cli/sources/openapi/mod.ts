// An OpenAPI or Swagger document as an upstream, and a `resource.json` for each of its resources.

import { formatPath, SetupError } from "../../../core/config/problem.ts";
import { asText, parseJson, stringifyJson } from "../../../core/data/json.ts";
import { isValues, valueAt, type Values } from "../../../core/data/values.ts";
import { resourceSchema } from "../../../core/described/resource.ts";
import type { Generated, Remarks, SourceRequest } from "../source.ts";
import { describe } from "./describe.ts";
import { ApiDocument } from "./document.ts";
import { claim, wordsOf } from "./names.ts";
import { nameOf, operationsOf } from "./operation.ts";
import { Relations } from "./relations.ts";
import { type Resource, resourcesOf } from "./resources.ts";
import { upstreamOf } from "./upstream.ts";

const OPTIONAL_RULES = ["regExp", "defaultVal", "min", "max", "digits"];

export async function fromOpenApi(request: SourceRequest): Promise<Generated> {
  const { location, access, taken, progress } = request;
  progress(`Reading ${location}`);
  const document = await ApiDocument.read(location);
  const operations = operationsOf(document);
  const remarks: Remarks = { guessed: [], leftOut: [] };
  const name = serviceName(document);
  const mount = claim(`/api/${name}`, new Set(taken));
  const { variables, ...upstream } = upstreamOf(
    document,
    operations,
    mount.slice("/api/".length),
    request.upstream,
    remarks,
  );

  progress(`Looking for resources among ${operations.length} operations`);
  const { resources, unowned } = resourcesOf(operations, taken);
  if (!resources.length) {
    throw new SetupError(
      `Cannot use ${location}: found ${operations.length} operations, wanted one that answers a GET with records as JSON`,
    );
  }
  const relations = new Relations(resources);
  const files = new Map(resources.map((resource) => {
    const file = `svc/${resource.name}/resource.json`;
    return [file, checked(file, describe(resource, relations, mount.slice(1), remarks), remarks)];
  }));
  remarks.leftOut.push(
    ...unowned.map((operation) =>
      `${nameOf(operation)}: ${operation.obstacle ?? "belongs to no list or record"}`
    ),
    ...[...document.unresolved].map((ref) =>
      `The $ref ${ref}: it is not in the document or beside it`
    ),
  );
  return {
    files,
    settings: { upstreams: { [mount]: { ...upstream, access } } },
    made: [`The upstream ${mount} in site.json`, ...resources.map(summaryOf)],
    ...remarks,
    next: Object.entries(variables).map(([variable, content]) => `export ${variable}=${content}`),
  };
}

function serviceName({ root }: ApiDocument): string {
  const words = wordsOf(asText(valueAt(root, "info.title")))
    .filter((word) =>
      /^[a-z][a-z\d]*$/.test(word) && !/^(api|rest|open|openapi|swagger|the|v\d+)$/.test(word)
    );
  return words.slice(0, 2).join("-") || "service";
}

/** A document's rules may contradict each other, or be beyond ours. The service still has the last word. */
function checked(file: string, described: Values, remarks: Remarks): Values {
  const content = parseJson(stringifyJson(described)) as Values;
  const issue = resourceSchema.safeParse(content).error?.issues[0];
  if (!issue) return content;
  const path = issue.path as (string | number)[];
  const [holder, rule] = [valueAt(content, path.slice(0, -1).join(".")), String(path.at(-1))];
  const part = path.findLastIndex((step) => typeof step === "number");
  if (isValues(holder) && OPTIONAL_RULES.includes(rule) && rule in holder) delete holder[rule];
  else if (part >= 0) {
    (valueAt(content, path.slice(0, part).join(".")) as unknown[]).splice(path[part] as number, 1);
  } else if (path[0] === "key") {
    const key = (content.fields as unknown[]).find((field) =>
      valueAt(field, "id") === (content.key ?? "id")
    );
    if (!isValues(key) || !key.type) throw new SetupError(`Cannot write ${file}: ${issue.message}`);
    for (const rule of ["type", ...OPTIONAL_RULES]) delete key[rule];
  } else if (path[0] !== "fields" && path[0] in content) delete content[path[0]];
  else throw new SetupError(`Cannot write ${file}: ${issue.message}`);
  remarks.leftOut.push(`${file}, ${formatPath(path)}: ${issue.message}`);
  return checked(file, content, remarks);
}

function summaryOf(resource: Resource): string {
  const operations = (["list", "read", "create", "change", "delete"] as const).filter((name) =>
    resource[name]
  );
  const parent = resource.parents.at(-1);
  return `svc/${resource.name}: ${operations.join(", ")}${parent ? `, within ${parent.name}` : ""}`;
}
