import "../island.ts";
import { type Fragment, fragmentRequest, type Relayed } from "../view/boot.ts";
import type { View } from "../view/view.ts";
import type { Message } from "../wire/effects.ts";
import type { WireRequest } from "../wire/request.ts";

/**
 * Has the server render a view anew. The server contacts no origin but its upstreams, so it may
 * answer with a request for the browser to make; the reply is handed back, until nothing is missing.
 */
export async function fetchFragment(
  view: View,
  messages: Message[],
  needs: WireRequest | undefined,
  signal: AbortSignal,
): Promise<Fragment> {
  const relayed: Relayed[] = [];
  while (true) {
    if (needs) {
      const { status, headers, text } = await view.page.send(needs, signal);
      relayed.push({
        url: needs.url,
        status,
        text,
        contentType: headers.get("content-type") ?? "",
      });
    }
    const reply = await view.fetch(fragmentRequest(view, { messages, relayed }), signal);
    const fragment = reply.exactJson() as Fragment;
    needs = fragment.view.needs;
    if (!needs) return fragment;
  }
}

/** Markup from the server as nodes whose scripts and styles pass this page's security policy. */
export function nodesOf(markup: string): DocumentFragment {
  const { nonce } = document.querySelector<HTMLElement>("script[nonce]")!;
  const stamped = markup.replace(/<(script|style) nonce="[^"]*"/gi, `<$1 nonce="${nonce}"`);
  return document.createRange().createContextualFragment(stamped);
}

/** A script runs when it is inserted. Left there, those of a view that refreshes would pile up. */
export function runScripts(markup: string): void {
  const holder = document.createElement("div");
  holder.append(nodesOf(markup));
  document.body.appendChild(holder).remove();
}
