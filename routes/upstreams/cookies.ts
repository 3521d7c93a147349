import { createHash } from "node:crypto";

/**
 * One upstream's cookies. The browser keeps them under a prefix made from the mount, which is how
 * any instance can tell, without storing anything, which upstream set which.
 */
export class UpstreamCookies {
  readonly #prefix: string;
  readonly #path: string;

  constructor(mount: string, basePath: string) {
    const tag = createHash("sha256").update(basePath + mount).digest("hex").slice(0, 8);
    this.#prefix = `topspin-${tag}-`;
    // Not the mount: the request for a page must carry them, for the views that it renders.
    this.#path = basePath || "/";
  }

  /** The part of a visitor's `Cookie` header that is this upstream's, under its own names. */
  toUpstream(header: string): string {
    return header.split(/;\s*/)
      .filter((pair) => pair.startsWith(this.#prefix))
      .map((pair) => pair.slice(this.#prefix.length))
      .join("; ");
  }

  /** An upstream's `Set-Cookie` line as the browser gets it. */
  toVisitor(line: string): string {
    const [pair, ...attributes] = line.split(";").map((part) => part.trim());
    const kept = attributes.filter((part) => part && !/^(domain|path)\s*(=|$)/i.test(part));
    return [this.#prefix + pair, `Path=${this.#path}`, ...kept].join("; ");
  }
}
