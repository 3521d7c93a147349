import type { IconNode } from "lucide";
import { deferred, packageFile } from "../data/deferred.ts";
import { own } from "../data/values.ts";

const lucide = await deferred("lucide", () => import("lucide"));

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

/** A name may come from data, so there is no end to them. */
const MAX_REMEMBERED = 2000;
const found = new Map<string, IconNode | undefined>();

/** The icon for a Lucide name (`shopping-cart`) or a jQuery UI one (`ui-icon-cart`). Server only. */
export function iconNamed(name: string): IconNode | undefined {
  const word = name.trim().replace(/^ui-icon-/, "").replace(/thick$/, "");
  const direction = own(DIRECTIONS, word.match(/(?:arrow|triangle|car[ae]t).*-(\w+)$/)?.[1] ?? "");
  const kebab = direction ? `arrow-${direction}` : own(JQUERY_UI, word) ?? word;
  if (!found.has(kebab) && found.size < MAX_REMEMBERED) found.set(kebab, lookUp(kebab));
  return found.has(kebab) ? found.get(kebab) : lookUp(kebab);
}

/** Most icons have a small file of their own. Only their other names need all of Lucide. */
function lookUp(kebab: string): IconNode | undefined {
  const file = /^[a-z\d-]+$/.test(kebab) &&
    packageFile<{ default: IconNode }>(`lucide/dist/esm/icons/${kebab}.mjs`);
  if (file) return file.default;
  const pascal = kebab.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  return own<IconNode>(lucide().icons, pascal);
}
