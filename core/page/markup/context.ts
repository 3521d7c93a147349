import { Ambient } from "../../view/ambient.ts";
import type { PageLoad } from "../page_load.ts";
import type { Pieces } from "../pieces.ts";
import type { RenderedView } from "../render_view.tsx";

/** A page whose views have been rendered, ready to be put into their frames. */
export interface RenderedPage {
  load: PageLoad;
  views: ReadonlyMap<string, RenderedView>;
  pieces: Pieces;
  /** The view that was posted to. If it is a dialog, it is shown open. */
  postedTo?: string;
}

export const renderedPage: Ambient<RenderedPage> = new Ambient();

export function useRenderedPage(): RenderedPage {
  return renderedPage.value!;
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}
