import { asText, isValues, safeURL, type Values } from "topspin/island";

/** A file that a service holds. */
export interface StoredFile {
  name: string;
  url?: string;
  size?: number;
}

/** A file value is `{ name, type, size, url }`, or with many services just its address. */
export function storedFile(value: unknown): StoredFile | undefined {
  const file = isValues(value) ? value : { url: value };
  const url = safeURL(file.url);
  const name = asText(file.name) || asText(file.url).replace(/[?#].*/, "").split("/").at(-1)!;
  const size = typeof file.size === "number" ? file.size : undefined;
  return name || url ? { name, url, size } : undefined;
}

/** The files that were chosen. An edit is text, so it holds a token in place of its file. */
export class Uploads {
  readonly #files = new Map<string, File>();

  tokenFor(file: File): string {
    const token = ["upload", file.name, file.size, globalThis.document && file.lastModified].join();
    this.#files.set(token, file);
    return token;
  }

  get(token = ""): File | undefined {
    return this.#files.get(token);
  }
}

/**
 * Nested values under their dotted names. A list repeats its name, and an empty one is a blank. Those
 * named in `whole` go as one text of JSON.
 */
export function multipart(
  body: Values,
  files: [name: string, file: File][],
  whole: string[],
): FormData {
  const data = new FormData();
  const add = (name: string, value: unknown): void => {
    if (files.some(([own]) => own === name) || value === undefined) return;
    if (whole.includes(name)) data.append(name, asText(value));
    else if (isValues(value)) {
      for (const [key, inner] of Object.entries(value)) add(`${name}.${key}`, inner);
    } else if (!Array.isArray(value)) data.append(name, asText(value));
    else for (const item of value.length ? value : [""]) data.append(name, asText(item));
  };
  for (const [name, value] of Object.entries(body)) add(name, value);
  for (const [name, file] of files) data.append(name, file);
  return data;
}

/** `1500` is "1.5 kB". A limit such as 10 × 1024 × 1024 is meant as a round number too. */
export function sizeText(bytes: number, lang: string): string {
  if (bytes && bytes % 2 ** 20 === 0) return `${bytes / 2 ** 20} MB`;
  const power = Math.min(Math.floor(Math.log10(Math.max(bytes, 1)) / 3), 3);
  const count = (bytes / 1000 ** power).toLocaleString(lang, { maximumFractionDigits: 1 });
  return `${count} ${["B", "kB", "MB", "GB"][power]}`;
}

/** Whether a file fits an `accept` of HTML, which a browser takes as a mere hint. */
export function isAccepted({ name, type }: File, accept: string): boolean {
  return accept.toLowerCase().split(",").map((part) => part.trim()).some((part) =>
    part.startsWith(".")
      ? name.toLowerCase().endsWith(part)
      : part === type || (part.endsWith("/*") && type.startsWith(part.slice(0, -1)))
  );
}
