import * as lucide from "lucide";
import { own } from "../data/values.ts";

/** Words of jQuery UI's icon names that Lucide spells differently. */
const JQUERY_UI: Record<string, string> = {
  "alert": "triangle-alert",
  "cancel": "ban",
  "cart": "shopping-cart",
  "circle-close": "circle-x",
  "close": "x",
  "comment": "message-square",
  "disk": "save",
  "document": "file",
  "extlink": "external-link",
  "folder-collapsed": "folder",
  "gear": "settings",
  "help": "circle-question-mark",
  "home": "house",
  "locked": "lock",
  "mail-closed": "mail",
  "newwin": "external-link",
  "note": "sticky-note",
  "notice": "circle-alert",
  "person": "user",
  "print": "printer",
  "refresh": "refresh-cw",
  "suitcase": "briefcase",
  "transfer-e-w": "arrow-left-right",
  "unlocked": "lock-open",
  "zoomin": "zoom-in",
  "zoomout": "zoom-out",
};

const DIRECTIONS: Record<string, string> = {
  n: "up",
  ne: "up-right",
  e: "right",
  se: "down-right",
  s: "down",
  sw: "down-left",
  w: "left",
  nw: "up-left",
};

/** The icon for a Lucide name (`shopping-cart`) or a jQuery UI one (`ui-icon-cart`). Server only. */
export function iconNamed(name: string): lucide.IconNode | undefined {
  const word = name.trim().replace(/^ui-icon-/, "").replace(/thick$/, "");
  const direction = own(DIRECTIONS, word.match(/(?:arrow|triangle|car[ae]t).*-(\w+)$/)?.[1] ?? "");
  const kebab = direction ? `arrow-${direction}` : own(JQUERY_UI, word) ?? word;
  const pascal = kebab.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  return own<lucide.IconNode>(lucide.icons, pascal);
}
