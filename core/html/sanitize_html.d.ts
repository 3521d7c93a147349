// The part of sanitize-html that is used; the package ships no types.

type Attributes = Record<string, string>;

export default function sanitizeHtml(html: string, options: {
  allowedTags: string[];
  allowedAttributes: Record<string, string[]>;
  allowedSchemes: string[];
  allowedSchemesByTag: Record<string, string[]>;
  nonTextTags: string[];
  onOpenTag(): void;
  onCloseTag(): void;
  transformTags: Record<
    string,
    (tagName: string, attribs: Attributes) => { tagName: string; attribs: Attributes }
  >;
}): string;
