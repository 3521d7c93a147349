import { brotliCompressSync, constants, gzipSync } from "node:zlib";

/** The best first. */
export const ENCODINGS = ["br", "gzip"] as const;
export type Encoding = (typeof ENCODINGS)[number];

/** As small as is reasonable, for what is compressed only once. */
export function compress(bytes: Uint8Array, encoding: Encoding): Uint8Array<ArrayBuffer> {
  return new Uint8Array(
    encoding === "br"
      ? brotliCompressSync(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } })
      : gzipSync(bytes, { level: 9 }),
  );
}

/** Whether an `Accept-Encoding` header names `encoding`, with a weight above zero. */
export function accepts(header: string | null | undefined, encoding: Encoding): boolean {
  return (header ?? "").split(",").some((entry) => {
    const [name, weight = ""] = entry.split(";").map((part) => part.trim().toLowerCase());
    return name === encoding && !/^q=0(\.0*)?$/.test(weight);
  });
}
