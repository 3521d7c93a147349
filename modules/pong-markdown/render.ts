import MarkdownIt, { type StateInline } from "markdown-it";
import { isAbsolute } from "topspin/island";
import { sanitize, type ServerView } from "topspin/module";

const WIKI_SCHEME = "wiki:";
const WIKI_LINK = /\[\[([^[\]|\n]+)(?:\|([^[\]\n]+))?\]\]/y;

/** Chosen over marked, which takes quadratic time on a long paragraph of unclosed marks. */
const markdown = new MarkdownIt({ html: true, linkify: true });
markdown.inline.ruler.before("link", "wikiLink", wikiLink);

/** `[[page]]` and `[[page|text]]`. As a rule of its own it is left alone inside code. */
function wikiLink(state: StateInline, isDryRun: boolean): boolean {
  WIKI_LINK.lastIndex = state.pos;
  const [written, page, text = page] = WIKI_LINK.exec(state.src) ?? [];
  if (!written || state.pos + written.length > state.posMax) return false;
  state.pos += written.length;
  if (isDryRun) return true;
  const href = WIKI_SCHEME + encodeURIComponent(page.trim().toWellFormed());
  state.push("html_inline", "", 0).content = `<a href="${href}">${markdown.renderInline(text)}</a>`;
  return true;
}

/** Allow-listed HTML for the document `page`, which came from `url`. */
export function renderMarkdown(
  view: ServerView,
  source: string,
  page: string,
  url: string,
): string {
  return sanitize(markdown.render(source), (address, attribute) => {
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
