import { Marked, type TokenizerAndRendererExtension } from "marked";
import { isAbsolute } from "topspin/island";
import { sanitize, type ServerView } from "topspin/module";

const WIKI_SCHEME = "wiki:";

/** `[[page]]` and `[[page|text]]`. As a token of its own it is left alone inside code. */
const wikiLink: TokenizerAndRendererExtension = {
  name: "wikiLink",
  level: "inline",
  start: (source) => source.indexOf("[["),
  tokenizer(source) {
    const [raw, page, text = page] = source.match(/^\[\[([^[\]|\n]+)(?:\|([^[\]\n]+))?\]\]/) ?? [];
    if (!raw) return undefined;
    return { type: "wikiLink", raw, page: page.trim(), tokens: this.lexer.inlineTokens(text) };
  },
  renderer({ page, tokens = [] }) {
    const href = WIKI_SCHEME + encodeURIComponent(page.toWellFormed());
    return `<a href="${href}">${this.parser.parseInline(tokens)}</a>`;
  },
};

const marked = new Marked({ extensions: [wikiLink] });

/** Allow-listed HTML for the document `page`, which came from `url`. */
export function renderMarkdown(
  view: ServerView,
  source: string,
  page: string,
  url: string,
): string {
  return sanitize(marked.parse(source, { async: false }), (address, attribute) => {
    if (address.startsWith(WIKI_SCHEME)) {
      return view.link({ page: decoded(address.slice(WIKI_SCHEME.length)) });
    }
    if (isAbsolute(address) || /^[/?#]/.test(address)) return address;
    const [path] = address.split("#");
    if (attribute === "href" && page && /\.md$/i.test(path)) {
      return view.link({ page: beside(page, path) });
    }
    const target = view.resolveFrom(url, address);
    // The server may know itself under another host name than the visitor does.
    return isAbsolute(url) ? target : target?.replace(/^https?:\/\/[^/]+/, "");
  });
}

function beside(page: string, path: string): string {
  return decoded(new URL(path, `file:///${encodeURI(page)}`).pathname.slice(1));
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
