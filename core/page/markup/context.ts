import { type Context, createContext } from "preact";
import { useContext } from "preact/hooks";
import type { PageLoad } from "../page_load.ts";
import type { RenderedView } from "../render_view.tsx";

/** A page whose views have been rendered, ready to be put into their frames. */
export interface RenderedPage {
  load: PageLoad;
  views: ReadonlyMap<string, RenderedView>;
  /** The view that was posted to. If it is a dialog, it is shown open. */
  postedTo?: string;
}

export const RenderedPageContext: Context<RenderedPage | undefined> = createContext<
  RenderedPage | undefined
>(undefined);

export function useRenderedPage(): RenderedPage {
  return useContext(RenderedPageContext)!;
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}
