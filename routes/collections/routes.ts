// Every way into a collection. Each is tested against each kind of visitor.

import type { Collection } from "../../core/store/collection.ts";
import { FILES_PATH } from "../../core/store/read/records.ts";
import { answerBatch } from "./batch.ts";
import type { Call } from "./call.ts";
import { answerFile } from "./file.ts";
import {
  answerDeleted,
  answerHistory,
  DELETED_PATH,
  purgeDeleted,
  restoreState,
  undoDelete,
} from "./history.ts";
import { answerList } from "./list.ts";
import { LIVE_PATH } from "./live.ts";
import {
  changeRecord,
  createRecord,
  deleteByColumn,
  deleteRecord,
  readRecord,
  saveDerivedForm,
} from "./record.ts";
import { json } from "./reply.ts";
import { answerSummary } from "./summary.ts";

export interface Route {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Below the collection's folder. `rows` stands for its `dataURL`. */
  path: string;
  /** Nothing passes the request on to the site's files. */
  answer(call: Call): Promise<Response> | Response | undefined;
}

/** Most servers import nothing, and should not wait for the readers to load. */
const imports = () => import("./import.ts");

/** Where a record can be named: by the query or the body, or else by the path. */
const RECORD_PATHS = ["", "rows", "rows/:key"];

export const ROUTES: Route[] = [
  {
    method: "GET",
    path: "",
    answer: (call) =>
      call.c.req.query(call.collection.definition.key.id) ? readRecord(call) : answerList(call),
  },
  { method: "GET", path: "rows", answer: answerList },
  { method: "GET", path: "rows/:key", answer: readRecord },
  { method: "POST", path: "", answer: createRecord },
  ...RECORD_PATHS.slice(1).map((path): Route => ({ method: "POST", path, answer: changeRecord })),
  ...RECORD_PATHS.flatMap((path): Route[] => [
    { method: "PUT", path, answer: changeRecord },
    { method: "PATCH", path, answer: changeRecord },
    { method: "DELETE", path, answer: deleteRecord },
  ]),
  { method: "DELETE", path: ":column", answer: deleteByColumn },
  { method: "POST", path: "_batch", answer: answerBatch },
  {
    method: "GET",
    path: "_import",
    answer: async (call) => (await imports()).describeImport(call),
  },
  { method: "POST", path: "_import", answer: async (call) => (await imports()).answerImport(call) },
  { method: "GET", path: "_summary", answer: answerSummary },
  {
    method: "GET",
    path: "rows/:key/_dependents",
    answer: async ({ c, collection, params, visitor }) =>
      json(c, await collection.dependents(params.key, visitor)),
  },
  { method: "GET", path: `rows/:key/${FILES_PATH}/:field`, answer: answerFile },
  { method: "GET", path: "rows/:key/_history", answer: answerHistory },
  { method: "POST", path: "rows/:key/_history/:revision", answer: restoreState },
  { method: "GET", path: DELETED_PATH, answer: answerDeleted },
  { method: "POST", path: `${DELETED_PATH}/:revision`, answer: undoDelete },
  { method: "DELETE", path: `${DELETED_PATH}/:revision`, answer: purgeDeleted },
  { method: "GET", path: LIVE_PATH, answer: (call) => call.streams.open(call.c, watched(call)) },
  {
    method: "GET",
    path: "_revision",
    answer: (call) => call.streams.revision(call.c, watched(call)),
  },
  { method: "PATCH", path: "pong-form", answer: saveDerivedForm },
];

function watched({ collection, visitor }: Call): Pick<Collection, "watch"> {
  return { watch: (watcher) => collection.watch(watcher, visitor) };
}

const PATTERNS = new Map(ROUTES.map((route) => [route, route.path.split("/").filter(Boolean)]));

/** The routes, of any method, whose path has these segments. */
export function routesAt(dataURL: string, segments: string[]): Route[] {
  const fits = (part: string, index: number) =>
    part.startsWith(":") || (part === "rows" ? dataURL : part) === segments[index];
  return ROUTES.filter((route) => {
    const pattern = PATTERNS.get(route)!;
    return pattern.length === segments.length && pattern.every(fits);
  });
}

/** The values of the route's `:name` segments. */
export function paramsOf(route: Route, segments: string[]): Record<string, string> {
  return Object.fromEntries(
    PATTERNS.get(route)!.flatMap((part, index) =>
      part.startsWith(":") ? [[part.slice(1), segments[index]]] : []
    ),
  );
}
