import { isPictureType } from "../../core/store/upload.ts";
import type { Call } from "./call.ts";

/**
 * Anyone who may write can store any bytes, so nothing here may run as the portal. Only a picture
 * is shown; all else is a download of no type, which no page can load as a script or style.
 */
export async function answerFile({ c, collection, params, visitor }: Call): Promise<Response> {
  const { id, name, type, bytes } = await collection.file(params.key, params.field, visitor);
  const isPicture = isPictureType(type);
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (one) => `%${one.charCodeAt(0).toString(16)}`,
  );
  const headers = {
    "content-type": isPicture ? type : "application/octet-stream",
    "content-disposition": `${isPicture ? "inline" : "attachment"}; filename*=UTF-8''${encoded}`,
    "content-security-policy": "default-src 'none'; style-src 'unsafe-inline'; sandbox",
    "x-content-type-options": "nosniff",
    // Each use asks again, so that access is checked, but the bytes travel once.
    "cache-control": "private, no-cache",
    etag: `"${id}"`,
  };
  if (c.req.header("if-none-match")?.includes(headers.etag)) return c.body(null, 304, headers);
  return c.body(await bytes() as Uint8Array<ArrayBuffer>, 200, headers);
}
