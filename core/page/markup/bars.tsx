import type { ComponentChildren, VNode } from "preact";
import type { Link } from "../../layout/schema.ts";
import type { Footer, Header, Layout } from "../../layout/tree.ts";
import { Account, accountOf } from "../../ui/account.tsx";
import { Html } from "../../ui/html.tsx";
import { useView } from "../../view/hooks.ts";
import type { View } from "../../view/view.ts";
import { resolveURL, safeURL } from "../../wire/url.ts";
import { classes, useRenderedPage } from "./context.ts";
import { SlotContent } from "./slot.tsx";
import { LayoutText, layoutText } from "./text.tsx";

export function PageHeader(
  { header = { linkList: [], modules: [] } }: { header?: Header },
): VNode | null {
  const view = useView();
  const { layout, visit } = useRenderedPage().load;
  const { logo, linkList, modules, description } = header;
  const { text = header.logoText, img = header.logoURL, url = "" } = logo ?? {};
  const { site, registry } = visit.portal;
  const isShownElsewhere = modules.some(({ type }) => registry.get(type)?.module.showsAccount);
  const account = !isShownElsewhere && accountOf(site.settings.auth, visit.user);
  if (!text && !img && !linkList.length && !modules.length && !account) return null;
  const { base } = view.page.info;
  return (
    <header
      id={barId(layout, "header")}
      class={classes("page-header", layout.layoutId)}
      aria-description={description && layoutText(view, description)}
    >
      <BarContent bar="header" id="header-cnt" class="page-width">
        {(text || img) && (
          <a class="header-logo" href={safeURL(addressOf(view, url))}>
            {img && (
              <img
                src={safeURL(resolveURL(base, img))}
                alt={text ? "" : view.t("Home")}
                height="28"
              />
            )}
            {text && <LayoutText text={text} />}
          </a>
        )}
        {modules.map((slot) => <SlotContent key={slot.id} slot={slot} class="bar-module" />)}
        <Links links={linkList} class="header-links" label={view.t("Site")} />
        {account && <Account {...account} />}
      </BarContent>
    </header>
  );
}

export function PageFooter({ footer }: { footer: Footer }): VNode {
  const view = useView();
  const { layout } = useRenderedPage().load;
  const { description } = footer;
  const copyrightText = view.t(footer.copyrightText ?? "Made with Topspin");
  return (
    <footer
      id={barId(layout, "footer")}
      class={classes("page-footer", layout.layoutId)}
      aria-description={description && layoutText(view, description)}
    >
      <BarContent bar="footer" class="footer-cnt page-width">
        {/* PoNG puts its own version number there. */}
        <Html as="div" class="copyright-div" html={copyrightText.replaceAll("{{PONGVER}}", "")} />
        {footer.modules.map((slot) => <SlotContent key={slot.id} slot={slot} class="bar-module" />)}
        <Links links={footer.linkList} class="footer-links" label={view.t("Footer")} />
      </BarContent>
    </footer>
  );
}

/** A link whose placeholders cannot be filled leads to the start page, and the page stays. */
function addressOf(view: View, url: string): string {
  try {
    return view.url(url);
  } catch {
    return view.url("");
  }
}

/** PoNG's second page structure has `#header` inside `#headerdiv`, and so for the footer. */
function BarContent(
  { bar, ...props }: { bar: string; id?: string; class: string; children: ComponentChildren },
): VNode {
  const content = <div {...props} />;
  return useRenderedPage().load.layout.version === "2" ? <div id={bar}>{content}</div> : content;
}

function barId({ version }: Layout, bar: string): string {
  return version === "2" ? `${bar}div` : bar;
}

function Links(
  { links, label, ...attributes }: { links: Link[]; label: string; class: string },
): VNode | null {
  const view = useView();
  const { layout } = view.page.info;
  const isCurrent = (url: string) =>
    /^(\.\/|index\.html)?(\?|$)/.test(url) &&
    (new URLSearchParams(url.split("?")[1]).get("layout") ?? "main") === layout;
  return links.length === 0 ? null : (
    <nav aria-label={label} {...attributes}>
      {links.map(({ text, url, target }, index) => (
        <a
          key={index}
          href={safeURL(url.startsWith("#") ? url : addressOf(view, url))}
          target={target}
          aria-current={isCurrent(url) ? "page" : undefined}
        >
          <LayoutText text={text} />
        </a>
      ))}
    </nav>
  );
}
