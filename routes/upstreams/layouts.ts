import { decodeText } from "../../core/config/decode.ts";
import { JsonSource } from "../../core/config/source.ts";
import type { Limits } from "../../core/site/limits.ts";
import type { PortalContext } from "../context.ts";
import { servedLayout } from "../served_layout.ts";

/** A layout from an upstream holds back its forbidden views, as one of the site's own does. */
export async function guardedLayout(
  c: PortalContext,
  reply: Response,
  limits: Limits,
): Promise<Response> {
  const served = servedLayout(c, new JsonSource("", decodeText(await reply.bytes()), limits));
  const headers = new Headers(reply.headers);
  for (const name of ["content-length", "etag", "last-modified"]) headers.delete(name);
  for (const [name, value] of served.headers) headers.set(name, value);
  return new Response(served.body, { status: served.status, headers });
}
