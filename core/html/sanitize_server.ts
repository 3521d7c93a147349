// @ts-types="./sanitize_html.d.ts"
import sanitizeHtml from "sanitize-html";
import { ALLOWED_ATTRIBUTES, ALLOWED_SCHEMES, ALLOWED_TAGS } from "./allow_list.ts";

/** Changes an `href` or `src` before the allow-list sees it; `undefined` removes it. */
export type RewriteURL = (url: string, attribute: "href" | "src") => string | undefined;

export function sanitize(html: string, rewrite?: RewriteURL): string {
  if (!html.includes("<")) return html;
  return sanitizeHtml(html, {
    allowedTags: ALLOWED_TAGS,
    allowedAttributes: { "*": ALLOWED_ATTRIBUTES },
    allowedSchemes: ALLOWED_SCHEMES,
    allowedSchemesByTag: { img: [...ALLOWED_SCHEMES, "data"] },
    nonTextTags: ["script", "style", "textarea", "option", "title", "noscript", "xmp"],
    transformTags: rewrite && {
      "*": (tagName, attribs) => {
        for (const attribute of ["href", "src"] as const) {
          const url = attribs[attribute] && rewrite(attribs[attribute], attribute);
          if (url) attribs[attribute] = url;
          else delete attribs[attribute];
        }
        return { tagName, attribs };
      },
    },
  });
}
