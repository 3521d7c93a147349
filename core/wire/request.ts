import { stringifyJson } from "../data/json.ts";

/** A request as plain data, the same on the server and in the browser. */
export interface WireRequest {
  /** Rooted or absolute. */
  url: string;
  method?: string;
  headers?: Record<string, string>;
  body?: string | FormData;
}

export function jsonRequest(method: string, url: string, body: unknown): WireRequest {
  const headers = { "content-type": "application/json" };
  return { method, url, headers, body: stringifyJson(body) };
}

/** A request with a form body. Without values it has neither body nor content type. */
export function formRequest(method: string, url: string, body: string): WireRequest {
  const headers = { "content-type": "application/x-www-form-urlencoded; charset=UTF-8" };
  return body ? { method, url, headers, body } : { method, url };
}
