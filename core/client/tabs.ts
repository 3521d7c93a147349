import "../island.ts";
import type { Page } from "../view/page.ts";
import { pageURL, QueryKey } from "../view/query.ts";

/** Tabs are links. Where there is a script anyway, they switch without losing what was typed. */
export function switchTabsInPlace(page: Page): void {
  for (const bar of document.querySelectorAll<HTMLElement>("[data-tabs]")) {
    const key = bar.dataset.tabs!;
    const links = [...bar.querySelectorAll("a")];
    page.search.subscribe((search) => {
      const chosen = new URLSearchParams(search).get(key);
      const current = links.find((link) => link.dataset.tab === chosen) ?? links[0];
      for (const link of links) {
        link.href = pageURL(page.info.base, search, { [key]: link.dataset.tab });
        link.ariaCurrent = link === current ? "true" : null;
        document.getElementById(`${link.dataset.tab}TabDiv`)!.hidden = link !== current;
      }
      // A form may be sent before its island has loaded, and must come back to this tab.
      const panel = document.getElementById(`${current.dataset.tab}TabDiv`)!;
      for (const form of chosen ? panel.querySelectorAll("form[method=post]") : []) {
        const query = new URLSearchParams(form.getAttribute("action")?.split("?")[1]);
        if (!query.has(QueryKey.view)) continue;
        query.set(key, chosen!);
        form.setAttribute("action", `${page.info.base}/?${query}`);
      }
    });
    bar.addEventListener("click", (event) => {
      const link = (event.target as Element).closest("a");
      if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      history.pushState(null, "", link.href);
      page.search.value = location.search;
    });
  }
}
