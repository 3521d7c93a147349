import * as z from "zod";
import { ConfigError, type JsonPath } from "../config/problem.ts";
import type { Slot } from "../layout/tree.ts";
import type { Module } from "../modules/definition.ts";
import { Failure } from "../wire/failure.ts";
import type { ServerView } from "./server_view.ts";
import type { Visit } from "./visit.ts";

export const anything: z.ZodType = z.unknown();

/** A view's configuration: its `moduleConfig`, else what is at its `confURL` or its definition. */
export async function loadConfig(
  visit: Visit,
  slot: Slot,
  module: Module<unknown, unknown>,
  view: ServerView,
): Promise<unknown> {
  const schema = module.schema ?? anything;
  const url = slot.hasConfig ? undefined : configURL(module, view);
  if (!url) {
    const { path, isWritten } = inlineConfig(slot, module);
    return visit.accept(slot.document.checked(isWritten ? schema : orEmpty(schema), path));
  }
  try {
    return await view.fetchChecked(url, schema);
  } catch (error) {
    if (!(error instanceof Failure) || error.status !== 404) throw error;
    const message = `Found no definition at ${url.split("?")[0]} and no "moduleConfig"`;
    throw new ConfigError([slot.document.source.problemAt(slot.path, message)]);
  }
}

/** Where in the layout a view's configuration stands, if it has no file of its own. */
export function inlineConfig(
  { path, params, hasConfig }: Slot,
  { readsParam }: Module<unknown, unknown>,
): { path: JsonPath; isWritten: boolean } {
  return readsParam && !hasConfig && Object.keys(params).length > 0
    ? { path: [...path, "param"], isWritten: true }
    : { path: [...path, "moduleConfig"], isWritten: hasConfig };
}

function configURL({ definition }: Module<unknown, unknown>, view: ServerView): string | undefined {
  const { params, resourceURL, dialect } = view;
  if (typeof params.confURL === "string") return view.url(params.confURL);
  if (!definition || !resourceURL) return undefined;
  return dialect.definitionURL(resourceURL, definition, params, params.get);
}

const withDefault = new WeakMap<z.ZodType, z.ZodType>();

/** The same schema each time, so that its result is found in the document's cache. */
export function orEmpty(schema: z.ZodType): z.ZodType {
  if (!withDefault.has(schema)) withDefault.set(schema, z.preprocess(() => ({}), schema));
  return withDefault.get(schema)!;
}
