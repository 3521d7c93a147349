// What the server tells the browser's side of the portal, and what that side asks back.

import type { Values } from "../data/values.ts";
import type { Effect, Message } from "../wire/effects.ts";
import { jsonRequest, type WireRequest } from "../wire/request.ts";
import type { Page, PageInfo } from "./page.ts";

/** Renders one view anew: `POST` a `FragmentRequest`, with the page's query. */
export const FRAGMENT_PATH = "/_topspin/view";
export const ASSETS_PATH = "/_topspin/assets";

export interface ViewBoot {
  id: string;
  resourceURL: string;
  /** Whether it is a view among the rows and columns, which `"*"` can reach. */
  inGrid?: true;
  island?: { file: string; params: Values; config: unknown; data: unknown };
  /** The translations that its island may need. */
  texts?: PageInfo["texts"];
  /** It is in a closed tab, and starts only once that opens. */
  asleep?: boolean;
  /** It is asleep or was not ready in time, and must be fetched. */
  late?: boolean;
  /** A request to another origin, which the browser must make before the view can be rendered. */
  needs?: WireRequest;
  /** Whether the server has a loader that can make something of an update or of data. */
  reloads?: boolean;
  refreshSeconds?: number;
  /** A view without an island that follows a collection, and the update that it was loaded with. */
  live?: { url: string; messages: Message[] };
  callback?: boolean;
}

export interface PageBoot {
  info: PageInfo;
  views: ViewBoot[];
  /** What happened on the server and is left for the browser to carry out. */
  effects: Effect[];
  hasScripts: boolean;
}

/** The answer to a `needs`, handed back to the server. */
export interface Relayed {
  url: string;
  status: number;
  contentType: string;
  text: string;
}

export interface FragmentRequest {
  id: string;
  messages: Message[];
  relayed: Relayed[];
  /** Leaves out the markup. */
  dataOnly?: boolean;
}

export function fragmentRequest(
  { page, id }: { page: Page; id: string },
  asked: Partial<FragmentRequest>,
): WireRequest {
  return jsonRequest("POST", page.info.base + FRAGMENT_PATH + page.search.peek(), { id, ...asked });
}

export interface Fragment {
  view: ViewBoot;
  html: string;
  /** The author's scripts, as markup. */
  scripts: string;
  effects: Effect[];
}
