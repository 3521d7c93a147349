import { signal } from "@preact/signals";
import { Hub } from "../hub/hub.ts";
import { Session } from "../hub/session.ts";
import type { PageBoot } from "../view/boot.ts";
import type { Page } from "../view/page.ts";
import { translate } from "../view/text.ts";
import { decodeBody } from "../wire/charset.ts";
import { Failure } from "../wire/failure.ts";
import { json } from "../wire/json/mod.ts";
import { Reply } from "../wire/reply.ts";

const loadOverlays = () => import("./overlays.tsx");

export async function createBrowserPage(
  { info, views }: PageBoot,
  crash: Page["crash"],
): Promise<Page> {
  const speaksPong2 = info.dialects.some(([, name]) => name === "pong-2");
  const page: Page = {
    info,
    crash,
    hub: new Hub(),
    search: signal(location.search),
    session: new Session({
      read: () => document.cookie,
      write: (cookie) => document.cookie = cookie,
    }, info.base),
    dialects: { json, "pong-2": speaksPong2 ? (await import("./pong2.ts")).pong2 : json },
    async send({ url, ...init }, signal) {
      // A copy from the browser's cache may be older than the visitor's last write.
      const request = new Request(url, { ...init, signal, cache: "no-cache" });
      try {
        const response = await fetch(request);
        const { status, headers, redirected } = response;
        const text = decodeBody(new Uint8Array(await response.arrayBuffer()), headers);
        return new Reply(status, headers, text, redirected ? response.url : undefined);
      } catch (error) {
        throw signal?.aborted ? error : new Failure(translate(info, "Cannot reach the service"));
      }
    },
    confirm: async (question, yes) => (await loadOverlays()).ask(page, { question, yes }),
  };
  for (const { id, resourceURL, inGrid } of views) {
    page.hub.resources.set(id, inGrid && resourceURL);
  }
  addEventListener("popstate", () => page.search.value = location.search);
  page.hub.dialog.subscribe(async (dialog) => dialog && (await loadOverlays()).tell(page, dialog));
  page.hub.navigation.subscribe((navigation) => {
    if (navigation?.newWindow) open(navigation.url, "_blank", "noopener");
    else if (navigation) location.assign(navigation.url);
  });
  return page;
}
