/** Whether the URL names a scheme or a host of its own. */
export function isAbsolute(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|[/\\]{2})/i.test(url);
}

/** A relative URL below the site's base; a rooted or absolute one as it is. */
export function resolveURL(base: string, url: string): string {
  return isAbsolute(url) || url.startsWith("/") ? url : `${base}/${url.replace(/^\.\//, "")}`;
}

/** Adds an encoded query to the one that the URL may have, in front of any fragment. */
export function withQuery(url: string, query: string): string {
  if (!query) return url;
  return url.replace(/^[^#]*/, (start) => {
    const separator = /[?&]$/.test(start) ? "" : start.includes("?") ? "&" : "?";
    return start + separator + query;
  });
}

/** Changes a URL's path, keeping its query. */
export function withPath(url: string, change: (path: string) => string): string {
  const [, path, query = ""] = url.match(/^([^?#]*)(?:\?([^#]*))?/)!;
  return withQuery(change(path), query);
}

/** The address for a link, picture or redirect; `undefined` if it could run a script. */
export function safeURL(url: unknown): string | undefined {
  if (typeof url !== "string") return undefined;
  // Browsers skip spaces and control characters while they read a scheme.
  const start = url.replace(/[^!-~]/g, "");
  const isScript = /^(javascript:|vbscript:|data:(?!image\/(png|jpe?g|gif|webp|avif)[;,]))/i;
  return url.trim() && !isScript.test(start) ? url.trim() : undefined;
}
