// @ts-types="./sanitize_html.d.ts"
import type sanitizeHtml from "sanitize-html";
import { deferred } from "../data/deferred.ts";
import { ALLOWED_ATTRIBUTES, ALLOWED_SCHEMES, ALLOWED_TAGS } from "./allow_list.ts";
import { allowedStyle } from "./allowed_style.ts";

const library = await deferred<{ default: typeof sanitizeHtml }>(
  "sanitize-html",
  () => import("sanitize-html"),
);
const entities = await deferred("entities/escape", () => import("entities/escape"));

/** Changes an `href` or `src` before the allow-list sees it; `undefined` removes it. */
export type RewriteURL = (url: string, attribute: "href" | "src") => string | undefined;

/** Browsers stop nesting at 512 levels. The parser's work on each tag grows with its depth. */
const MAX_DEPTH = 512;

const HIDING_STYLE = /(^|;)\s*(display\s*:\s*none|visibility\s*:\s*hidden)/i;

export interface SanitizeOptions {
  /** Leaves out what its own markup hides, which would show once it has lost its `style`. */
  dropsHidden?: boolean;
}

class TooDeep extends Error {}

/** HTML within the allow-list. What is nested beyond all use is shown as the text that it is. */
export function sanitize(
  html: string,
  rewrite: RewriteURL = (url) => url,
  options: SanitizeOptions = {},
): string {
  if (!html.includes("<")) return html;
  try {
    return allowListed(html, rewrite, options);
  } catch (error) {
    if (error instanceof TooDeep) return entities().escapeUTF8(html);
    throw error;
  }
}

function allowListed(html: string, rewrite: RewriteURL, { dropsHidden }: SanitizeOptions): string {
  let depth = 0;
  return library().default(html, {
    allowedTags: ALLOWED_TAGS,
    allowedAttributes: { "*": [...ALLOWED_ATTRIBUTES, "style"] },
    allowedSchemes: ALLOWED_SCHEMES,
    allowedSchemesByTag: { img: [...ALLOWED_SCHEMES, "data"] },
    nonTextTags: ["script", "style", "textarea", "option", "title", "noscript", "xmp"],
    onOpenTag() {
      if (++depth > MAX_DEPTH) throw new TooDeep();
    },
    onCloseTag: () => void depth--,
    transformTags: {
      "*": (tagName, attribs) => {
        const isHidden = "hidden" in attribs || HIDING_STYLE.test(attribs.style ?? "");
        // As one of `nonTextTags`, it goes with all that it holds.
        if (dropsHidden && isHidden) return { tagName: "noscript", attribs: {} };
        // A whole page from elsewhere has colours that count on its own style sheet.
        const style = !dropsHidden && attribs.style && allowedStyle(attribs.style);
        if (style) attribs.style = style;
        else delete attribs.style;
        for (const attribute of ["href", "src"] as const) {
          const url = attribs[attribute] && rewrite(attribs[attribute], attribute);
          // The library copies the whole URL for each HTML comment that it finds in it.
          if (url) attribs[attribute] = url.replaceAll("<", "%3C");
          else delete attribs[attribute];
        }
        return { tagName, attribs };
      },
    },
  });
}
