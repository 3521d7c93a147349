// A resource's further operations as buttons, with a form where they ask for something.

import type { Values } from "../../../core/data/values.ts";
import { labelFor } from "../../../core/store/field.ts";
import { withQuery } from "../../../core/wire/url.ts";
import type { Remarks } from "../source.ts";
import type { Addresses } from "./addresses.ts";
import { fieldOf, propertiesOf } from "./fields.ts";
import { claim, wordsOf } from "./names.ts";
import { nameOf, type Operation } from "./operation.ts";
import type { Resource } from "./resources.ts";

const VERBS: Record<string, string> = {
  GET: "show",
  PUT: "set",
  PATCH: "change",
  DELETE: "delete",
};
const LONGEST_LABEL = 32;
/** The last parts of the addresses of a resource's own pages. */
const PAGE_NAMES = ["record", "new", "import", "deleted"];

export function buttonsOf(
  resource: Resource,
  addresses: Addresses,
  { leftOut }: Remarks,
): Values[] {
  const ids = new Set(PAGE_NAMES);
  const depth = resource.stem.split("/").length;
  return resource.others.flatMap((operation) => {
    const rest = operation.stem.split("/").slice(depth);
    const isOnRecord = rest[0] === "{}";
    const obstacle = operation.obstacle ?? whyNoButton(operation, resource, isOnRecord);
    if (obstacle) {
      leftOut.push(`${nameOf(operation)}: ${obstacle}`);
      return [];
    }
    const known = resource.parents.length + (isOnRecord ? 1 : 0);
    // Without a body the form's values go into the address.
    const inQuery = operation.query.filter(({ isRequired, shape }) =>
      shape.isScalar && (isRequired || (!operation.body && operation.method !== "GET"))
    );
    const sent = [...propertiesOf(operation.body)].filter(([, { isReadOnly }]) => !isReadOnly);
    const fields = [
      ...operation.pathNames.slice(known).map((id) => ({ id, required: true })),
      ...inQuery.map((parameter) => fieldOf(parameter.name, parameter)),
      ...sent.map(([id, property]) => fieldOf(id, property)),
    ];
    const query = inQuery.map(({ name }) => `${encodeURIComponent(name)}=\${${name}}`).join("&");
    const words = [VERBS[operation.method] ?? [], wordsOf(rest.join(" "))].flat();
    const id = claim(words.join("-") || "update", ids);
    const summary = operation.summary?.replace(/\.$/, "");
    const isLabel = summary && summary.length <= LONGEST_LABEL;
    return {
      id,
      label: isLabel ? summary : labelFor(words.join(" ") || "update"),
      descr: isLabel ? undefined : summary,
      method: operation.method === "POST" ? undefined : operation.method,
      URL: withQuery(addresses.path(operation, known), query),
      dataEncoding: operation.isFormBody ? "GETstyle" : undefined,
      fields: fields.length
        ? [...new Map(fields.map((field) => [field.id, field])).values()]
        : undefined,
    };
  });
}

function whyNoButton(
  { method, query, pathNames }: Operation,
  resource: Resource,
  isOnRecord: boolean,
) {
  if (isOnRecord ? !resource.read : !resource.list) return "there is no page for its button";
  const needsInput = query.some(({ isRequired }) => isRequired) ||
    pathNames.length > resource.parents.length + 1;
  if (method === "GET" && (!isOnRecord || needsInput)) {
    return "is no list of its own, and no plain link";
  }
}
