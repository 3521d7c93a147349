import DOMPurify from "dompurify";
import { ALLOWED_ATTRIBUTES, ALLOWED_SCHEMES, ALLOWED_TAGS } from "./allow_list.ts";

const KNOWN_SCHEME_OR_NONE = new RegExp(
  `^((${ALLOWED_SCHEMES.join("|")}):|(?![a-z][a-z\\d+.-]*:))`,
  "i",
);

export function sanitizeToNodes(html: string): DocumentFragment {
  return DOMPurify.sanitize(html, {
    ALLOWED_TAGS,
    ALLOWED_ATTR: ALLOWED_ATTRIBUTES,
    ALLOWED_URI_REGEXP: KNOWN_SCHEME_OR_NONE,
    ADD_URI_SAFE_ATTR: ALLOWED_ATTRIBUTES.filter((name) => name !== "href" && name !== "src"),
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  })!;
}
