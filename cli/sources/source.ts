// What `init --from` and `add` ask of a source, and what it answers. A source only reads.

import type { Values } from "../../core/data/values.ts";
import type { ImportOptions } from "../../core/store/import/options.ts";

export interface SourceRequest {
  /** An absolute path, or a URL as it was typed. */
  location: string;
  /** The service that an API description stands for. */
  upstream?: string;
  /** How files of rows are written. */
  options: ImportOptions;
  /** The folder of the site as it is before. */
  site: string;
  /** The `access` of everything that is made. */
  access: unknown;
  /** The folders in `svc/` and the upstream prefixes that the site has already. */
  taken: ReadonlySet<string>;
  progress(text: string): void;
  /** Has something closed once the files are written, or cannot be. */
  atEnd(close: () => void): void;
}

/** Text, a JSON object, or a function that gives a long text in pieces. */
export type FileContent = string | Values | (() => AsyncIterable<string>);

/** What the closing report says beside what was made. */
export interface Remarks {
  guessed: string[];
  leftOut: string[];
}

export interface Generated extends Remarks {
  /** By their path from the site's root. */
  files: Map<string, FileContent>;
  /** Additions to `site.json`. */
  settings?: Values;
  /** The first lines of the closing report. */
  made: string[];
  /** Commands to run before the site starts. */
  next?: string[];
}

export function isUrl(location: string): boolean {
  return /^https?:\/\//i.test(location);
}
