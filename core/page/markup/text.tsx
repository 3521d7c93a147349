import type { VNode } from "preact";
import { asText } from "../../data/json.ts";
import { Text } from "../../ui/html.tsx";
import { useView } from "../../view/hooks.ts";
import type { View } from "../../view/view.ts";

/** A text of the layout, translated, with its placeholders filled from `data` and the page. */
export function layoutText(view: View, text: string, data?: unknown): string {
  const lookup = view.lookup(data);
  return view.t(text).replace(/\$\{([^{}]+)\}/g, (_, name) => asText(lookup(name.trim())));
}

/** An author's text may be markup in PoNG's dialect; one that holds a value never is. */
export function LayoutText({ text, data }: { text: string; data?: unknown }): VNode {
  const view = useView();
  const filled = layoutText(view, text, data);
  return filled === view.t(text) ? <Text text={filled} /> : <>{filled}</>;
}
