import { Buffer } from "node:buffer";
import { isPictureType, Upload } from "../../../core/store/upload.ts";

const UNKNOWN = "application/octet-stream";

function typeOf(bytes: Uint8Array): string {
  const isPdf = hexOf(bytes.subarray(0, 4)) === "25504446";
  return new Upload("", isPdf ? "application/pdf" : UNKNOWN, bytes).type;
}

export function isPicture(bytes: Uint8Array): boolean {
  return isPictureType(typeOf(bytes));
}

/** As a seed holds a file. */
export function dataUrl(bytes: Uint8Array, stem: string): string {
  const type = typeOf(bytes);
  const name = encodeURIComponent(`${stem}.${type === UNKNOWN ? "bin" : type.split("/")[1]}`);
  const content = Buffer.from(bytes).toString("base64");
  return `data:${type};name=${name};base64,${content}`;
}

export function hexOf(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString("hex");
}
