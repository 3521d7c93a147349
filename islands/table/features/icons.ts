// Drawn here because Lucide's icons of all islands end up in one chunk, which a list does without.

import type { IconNode } from "lucide";

export const COLUMNS = drawn("M4 4h16v16H4zM9.5 4v16M14.5 4v16");
export const DOWNLOAD = drawn("M12 4v11M7 10l5 5 5-5M4 16v4h16v-4");
export const UPLOAD = drawn("M12 15V4M7 9l5-5 5 5M4 16v4h16v-4");
export const FILE = drawn("M6 3h8l5 5v13H6zM14 3v5h5");
export const FILTER = drawn("M3 6h18M7 12h10M10 18h4");
export const OUTSIDE = drawn("M14 4h6v6M20 4l-9 9M18 14v6H4V6h6");
export const PENCIL = drawn("m4 20 1-5L16 4l4 4L9 19z");
export const PLUS = drawn("M5 12h14M12 5v14");
export const SEARCH = drawn("M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0M16 16l5 5");

function drawn(d: string): IconNode {
  return [["path", { d }]];
}
