import type { MiddlewareHandler } from "hono";
import { bodyLimit } from "hono/body-limit";
import type { Limits } from "../core/site/limits.ts";
import { isRead, type PortalContext, type PortalEnv, refuse } from "./context.ts";

/** Refuses writes that a browser makes for another site. Other clients send neither header. */
export const sameOriginWrites: MiddlewareHandler<PortalEnv> = async (c, next) => {
  if (isRead(c.req.method) || !isCrossSite(c)) return await next();
  return refuse(c, 403, "Cannot take this request: it comes from another site");
};

function isCrossSite({ req }: PortalContext): boolean {
  const site = req.header("sec-fetch-site");
  if (site) return site !== "same-origin" && site !== "none";
  const origin = req.header("origin");
  // Hosts only: behind a proxy that ends TLS, the schemes differ.
  return origin !== undefined && URL.parse(origin)?.host !== new URL(req.url).host;
}

export function boundedBodies({ requestBytes, uploadBytes }: Limits): MiddlewareHandler<PortalEnv> {
  const boundBy = (maxSize: number) =>
    bodyLimit({
      maxSize,
      onError: (c) =>
        refuse(c, 413, `Cannot take this request: it is larger than ${maxSize} bytes`),
    });
  const [request, upload] = [boundBy(requestBytes), boundBy(uploadBytes)];
  return (c, next) => {
    if (isRead(c.req.method)) return next();
    return (isUpload(c) ? upload : request)(c, next);
  };
}

/** Such a body may be larger, so a route that reads only JSON must not read it. */
export function isUpload({ req }: PortalContext): boolean {
  return /^multipart\/form-data/i.test(req.header("content-type") ?? "");
}
