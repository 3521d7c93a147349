import type { Visit } from "./visit.ts";

/** Scripts run only under the page's nonce, and data comes only from origins that the site names. */
export function securityPolicy({ nonce, origins, portal }: Visit): string {
  const sources = ["'self'", ...origins, ...portal.site.settings.origins].join(" ");
  return [
    `default-src ${sources}`,
    `script-src 'nonce-${nonce}' 'strict-dynamic'`,
    `style-src ${sources} 'nonce-${nonce}'`,
    // Widths and heights of the layout are style attributes; replies cannot carry any.
    "style-src-attr 'unsafe-inline'",
    `img-src ${sources} data:`,
    "object-src 'none'",
    "base-uri 'none'",
    "frame-ancestors 'self'",
  ].join("; ");
}
