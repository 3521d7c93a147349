import { own } from "../data/values.ts";

const MAX_KEPT_STYLES = 50;

/** Which file is which. It is JSON, so that a build can store it. */
export interface Manifest {
  client: string;
  baseStyle: string;
  /** Files by module type. */
  islands: Record<string, string>;
  styles: Record<string, string>;
  optionalStyles: Record<string, { name: string; file: string }[]>;
  /** The files that each script imports at once. */
  imports: Record<string, string[]>;
}

/** A type that is on a page, and which of its optional style sheets it needs: by default all. */
export interface StyleUse {
  type: string;
  optional?: string[];
}

/** The browser's scripts and style sheets. A file's name changes whenever its content does. */
export class Assets {
  readonly #styles = new Map<string, string>();

  constructor(
    readonly manifest: Manifest,
    readonly files: ReadonlyMap<string, Uint8Array<ArrayBuffer>>,
  ) {}

  get clientFile(): string {
    return this.manifest.client;
  }

  islandFile(type: string): string {
    const file = this.manifest.islands[type];
    if (!file) {
      throw new Error(`Cannot find the browser's code for "${type}": build the site again`);
    }
    return file;
  }

  /** The base style sheet and those of these types, as one text, which compresses best. */
  styles(uses: readonly StyleUse[]): string {
    const { baseStyle, styles, optionalStyles } = this.manifest;
    const files = uses.flatMap(({ type, optional }) => [
      own(styles, type) ?? [],
      own(optionalStyles, type)?.flatMap(({ name, file }) =>
        optional?.includes(name) === false ? [] : file
      ) ?? [],
    ]);
    const names = [...new Set([baseStyle, ...files.flat()])];
    if (this.#styles.size === MAX_KEPT_STYLES) this.#styles.clear();
    const key = names.join();
    if (!this.#styles.has(key)) {
      this.#styles.set(
        key,
        names.map((name) => new TextDecoder().decode(this.files.get(name))).join(""),
      );
    }
    return this.#styles.get(key)!;
  }

  /** All that the client and these islands will import, so that it can load side by side. */
  preloads(islandFiles: readonly string[]): string[] {
    const { client, imports } = this.manifest;
    const files = new Set([...imports[client], ...islandFiles]);
    for (const file of files) imports[file].forEach((imported) => files.add(imported));
    return [...files];
  }
}
