/** What a row holds of a file. The bytes are stored apart, under `id`. */
export interface StoredFile {
  id: string;
  name: string;
  type: string;
  size: number;
}

/** The first bytes of the pictures that every browser shows, and that can hold no script. */
const PICTURES: Record<string, RegExp> = {
  "image/png": /^89504e470d0a1a0a/,
  "image/jpeg": /^ffd8ff/,
  "image/gif": /^474946383[79]61/,
  "image/webp": /^52494646.{8}57454250/,
  "image/avif": /^.{8}66747970617669(66|73)/,
};
const MAX_NAME_LENGTH = 200;

/** A file on its way into a row. Its name and type are the sender's words, so they are tidied. */
export class Upload {
  readonly name: string;
  readonly type: string;

  constructor(name: string, type: string, readonly bytes: Uint8Array) {
    const last = name.split(/[/\\]/).at(-1)!.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "").trim();
    this.name = last.slice(-MAX_NAME_LENGTH).toWellFormed() || "file";
    const claimed = /^[\w.+-]{1,50}\/[\w.+-]{1,100}/.exec(type)?.[0].toLowerCase();
    this.type = pictureTypeOf(bytes) ??
      (claimed && !isPictureType(claimed) ? claimed : "application/octet-stream");
  }
}

/** Only a file whose bytes bear it out has such a type. */
export function isPictureType(type: string): boolean {
  return Object.hasOwn(PICTURES, type);
}

function pictureTypeOf(bytes: Uint8Array): string | undefined {
  const start = Array.from(bytes.subarray(0, 12), (byte) => byte.toString(16).padStart(2, "0"));
  return Object.keys(PICTURES).find((type) => PICTURES[type].test(start.join("")));
}
