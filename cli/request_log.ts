import type { Log } from "../core/site/site.ts";
import type { Handler } from "./handler.ts";

const LONGEST_FIELD = 200;

/** One entry a request. Queries, headers and bodies may hold secrets, so only `layout` is kept. */
export function logged(handler: Handler, log: Log): Handler {
  return async (request, info) => {
    const began = performance.now();
    const { method, url } = request;
    const response = await handler(request, info);
    const { pathname, searchParams } = new URL(url);
    log({
      level: response.status >= 500 ? "error" : "info",
      time: new Date().toISOString(),
      method,
      path: pathname.slice(0, LONGEST_FIELD),
      layout: searchParams.get("layout")?.slice(0, LONGEST_FIELD),
      status: response.status,
      ms: Math.round((performance.now() - began) * 10) / 10,
    });
    return response;
  };
}
