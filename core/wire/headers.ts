// Headers that parts of the portal send each other. They all start with `topspin-`, and none is
// passed to or taken from an upstream.

/**
 * A table's request for one page, as a query: `offset=50&limit=25&sort=name&order=desc`. A collection
 * grants it and says so with `PAGED_HEADER`; any other service answers with all its rows.
 */
export const PAGE_HEADER = "topspin-page";

/** On a reply that is the page asked for with `PAGE_HEADER`: the number of all matching rows. */
export const PAGED_HEADER = "topspin-total";

/**
 * On a list: the rooted URL of an event stream. It sends a `change` event whenever the rows may
 * differ from this reply's, changes missed before connecting or between connections included.
 */
export const LIVE_HEADER = "topspin-live";

/** On an edited cell: the values that the visitor last saw, as percent-encoded JSON by column. */
export const SEEN_HEADER = "topspin-seen";

/** On the reply to a delete: the rooted URL to which a POST takes it back. */
export const UNDO_HEADER = "topspin-undo";

/** On a reply that is one of the site's own files, and so trusted: its percent-encoded path. */
export const FILE_HEADER = "topspin-file";

/** On an upstream's reply: its `ETag` as it was sent. Compression on the way makes that one weak. */
export const VERSION_HEADER = "topspin-version";

/** On a reply from a resource that the visitor may read but not write. */
export const READ_ONLY_HEADER = "topspin-read-only";

/** On a layout or definition that is derived from a described resource. */
export const DERIVED_HEADER = "topspin-derived";
