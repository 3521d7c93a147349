// The operations of a document, each with its parameters, body and reply.

import { asText } from "../../../core/data/json.ts";
import { isValues, type Values } from "../../../core/data/values.ts";
import type { ApiDocument } from "./document.ts";
import { listOf, Shape } from "./shape.ts";

const METHODS = ["get", "post", "put", "patch", "delete"];
export const PATH_PARAMETER = /\{([^{}]+)\}/g;

export interface Parameter {
  name: string;
  isRequired: boolean;
  description: string;
  shape: Shape;
}

export interface Operation {
  method: string;
  path: string;
  /** Its path's segments with `{}` for each parameter, so that paths can be compared. */
  stem: string;
  /** The names of its path's parameters, in order. */
  pathNames: string[];
  summary?: string;
  query: Parameter[];
  body?: Shape;
  isFormBody: boolean;
  /** What it needs that a derived page cannot send. */
  obstacle?: string;
  /** Absent if the reply is not JSON. */
  reply?: Shape;
  security: unknown;
}

export function operationsOf(document: ApiDocument): Operation[] {
  return Object.entries(document.follow(document.root.paths)).flatMap(([path, written]) => {
    const item = document.follow(written);
    return METHODS.filter((method) => path.startsWith("/") && isValues(item[method])).map(
      (method) => {
        const operation = item[method] as Values;
        const parameters = [...listOf(item.parameters), ...listOf(operation.parameters)].map((
          parameter,
        ) => document.follow(parameter));
        const header = parameters.find((parameter) =>
          parameter.in === "header" && parameter.required &&
          !/^(accept|content-type|authorization)$/i.test(asText(parameter.name))
        );
        return {
          method: method.toUpperCase(),
          path,
          stem: stemOf(path),
          pathNames: [...path.matchAll(PATH_PARAMETER)].map(([, name]) => name),
          summary: asText(operation.summary).trim() || undefined,
          query: queryOf(document, parameters),
          ...header && { obstacle: `needs the header ${header.name}` },
          ...bodyOf(document, operation.requestBody),
          reply: replyOf(document, operation.responses),
          security: operation.security ?? document.root.security,
        };
      },
    );
  });
}

/** `/Calls/{sid}.json`, `/calls/{id}/` and OData's `/Calls({id})` end in a segment `{}`. */
function stemOf(path: string): string {
  return path.replace(PATH_PARAMETER, "{}").replace(/\('?\{\}'?\)/g, "/{}").replace(
    /(\.json|\/)$/,
    "",
  );
}

function queryOf(document: ApiDocument, parameters: Values[]): Parameter[] {
  const byName = new Map<string, Parameter>();
  for (const { name, in: place, required, description, schema, style } of parameters) {
    if (place !== "query") continue;
    const shape = new Shape(document, schema);
    // Spring describes page, size and sort as one object, whose fields are sent one by one.
    const inner = [...shape.properties].map(([field, shape]) => ({
      name: style === "deepObject" ? `${name}[${field}]` : field,
      isRequired: false,
      description: "",
      shape,
    }));
    const own = {
      name: asText(name),
      isRequired: required === true,
      description: asText(description),
      shape,
    };
    for (const parameter of inner.length ? inner : [own]) byName.set(parameter.name, parameter);
  }
  return [...byName.values()];
}

function bodyOf(
  document: ApiDocument,
  written: unknown,
): Pick<Operation, "body" | "isFormBody" | "obstacle"> {
  const content = document.follow(document.follow(written).content);
  const types = Object.keys(content);
  if (!types.length) return { isFormBody: false };
  const type = types.find(isJson) ?? types.find((type) => type.includes("urlencoded"));
  if (!type) return { isFormBody: false, obstacle: `sends ${types[0]}` };
  const body = new Shape(document, document.follow(content[type]).schema);
  const isFields = body.type === "object" || !body.type;
  return {
    body,
    isFormBody: !isJson(type),
    ...!isFields && { obstacle: `sends a bare ${body.type}` },
  };
}

function replyOf(document: ApiDocument, written: unknown): Shape | undefined {
  const responses = document.follow(written);
  const status = Object.keys(responses).find((status) => status.startsWith("2")) ?? "default";
  const content = document.follow(document.follow(responses[status]).content);
  const type = Object.keys(content).find(isJson);
  if (!type && Object.keys(content).length) return undefined;
  return new Shape(document, type && document.follow(content[type]).schema);
}

function isJson(type: string): boolean {
  return /json|^\*\/\*/.test(type) && !type.includes("json-patch");
}

/** `GET /pets`, for the report. */
export function nameOf({ method, path }: Operation): string {
  return `${method} ${path}`;
}
