import { decodeText } from "../../core/config/decode.ts";
import type { PortalContext } from "../context.ts";
import { servedLayout } from "../served_layout.ts";

/** A layout from an upstream holds back its forbidden views, as one of the site's own does. */
export async function guardedLayout(c: PortalContext, reply: Response): Promise<Response> {
  const bytes = await reply.bytes();
  const text = decodeText(bytes);
  if (!/"acc?ess?"/i.test(text)) return new Response(bytes, reply);
  const served = servedLayout(c, text);
  const headers = new Headers(reply.headers);
  for (const name of ["content-length", "etag", "last-modified"]) headers.delete(name);
  for (const [name, value] of served.headers) headers.set(name, value);
  return new Response(served.body, { status: served.status, headers });
}
