import { Buffer } from "node:buffer";

const FILE_NAME = /(?<=; ?filename=")[^"\r\n]*/i;
/** Enough for the headers of one part. */
const HEAD_BYTES = 2000;
/** Each costs far more to parse than its few bytes. */
const MAX_PARTS = 10_000;

/**
 * Like `request.formData()`. Deno's cuts a file's name off at a `;` or `=`, so these pass through
 * it percent-encoded.
 */
export async function readFormData(request: Request): Promise<FormData> {
  const type = request.headers.get("content-type") ?? "";
  const boundary = /^multipart\/form-data.*?boundary="?([^";]+)/i.exec(type)?.[1];
  if (!boundary) return request.formData();
  const body = withEncodedNames(Buffer.from(await request.arrayBuffer()), `--${boundary}\r\n`);
  const form = new FormData();
  for (
    const [name, value] of await new Response(body, { headers: { "content-type": type } })
      .formData()
  ) {
    if (typeof value === "string") form.append(name, value);
    else form.append(name, new File([value], decoded(value.name), { type: value.type }));
  }
  return form;
}

function withEncodedNames(body: Buffer<ArrayBuffer>, delimiter: string): Buffer<ArrayBuffer> {
  const pieces: Buffer[] = [];
  let [done, parts] = [0, 0];
  for (let at = body.indexOf(delimiter); at >= 0; at = body.indexOf(delimiter, at + 1)) {
    if (++parts > MAX_PARTS) throw new TypeError(`A form has at most ${MAX_PARTS} parts`);
    const [head] = body.toString("latin1", at, at + HEAD_BYTES).split("\r\n\r\n", 1);
    const name = FILE_NAME.exec(head);
    if (!name || at + name.index < done || !/[;=]/.test(name[0])) continue;
    pieces.push(body.subarray(done, at + name.index));
    pieces.push(Buffer.from(name[0].replace(/[;=]/g, encodeURIComponent), "latin1"));
    done = at + name.index + name[0].length;
  }
  return done ? Buffer.concat([...pieces, body.subarray(done)]) : body;
}

/** Browsers themselves send a quotation mark in this way. */
function decoded(name: string): string {
  return name.replace(/%(3B|3D|22)/g, (escape) => decodeURIComponent(escape));
}
