// What HTML from a reply may contain. The server's and the browser's sanitisers both read it.

const words = (text: string): string[] => text.trim().split(/\s+/);

export const ALLOWED_TAGS: string[] = words(`
  a abbr b bdi bdo blockquote br caption cite code col colgroup dd del details dfn div dl dt em
  figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q s samp section small span
  strong sub summary sup table tbody td tfoot th thead time tr u ul var wbr
`);

/** And `style`, as far as `allowedStyle` lets it pass. */
export const ALLOWED_ATTRIBUTES: string[] = words(`
  alt class colspan datetime dir height href id lang open rowspan scope span src start target title
  width
`);

export const ALLOWED_SCHEMES: string[] = ["http", "https", "mailto", "tel"];
