import DOMPurify from "dompurify";
import { ALLOWED_ATTRIBUTES, ALLOWED_SCHEMES, ALLOWED_TAGS } from "./allow_list.ts";
import { allowedStyle } from "./allowed_style.ts";

const KNOWN_SCHEME_OR_NONE = new RegExp(
  `^((${ALLOWED_SCHEMES.join("|")}):|(?![a-z][a-z\\d+.-]*:))`,
  "i",
);

DOMPurify.addHook("uponSanitizeAttribute", (_, attribute) => {
  if (attribute.attrName !== "style") return;
  attribute.attrValue = allowedStyle(attribute.attrValue);
  attribute.keepAttr = attribute.attrValue !== "";
});

export function sanitizeToNodes(html: string): DocumentFragment {
  return DOMPurify.sanitize(html, {
    ALLOWED_TAGS,
    ALLOWED_ATTR: [...ALLOWED_ATTRIBUTES, "style"],
    ALLOWED_URI_REGEXP: KNOWN_SCHEME_OR_NONE,
    ADD_URI_SAFE_ATTR: ALLOWED_ATTRIBUTES.filter((name) => name !== "href" && name !== "src"),
    ALLOW_ARIA_ATTR: false,
    ALLOW_DATA_ATTR: false,
    RETURN_DOM_FRAGMENT: true,
  })!;
}
