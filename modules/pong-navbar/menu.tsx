import ChevronDown from "lucide/dist/esm/icons/chevron-down.mjs";
import type { ComponentChildren, VNode } from "preact";
import { Html, Icon, safeURL, Text, useView } from "topspin/island";
import { iconNamed } from "topspin/module";
import { addressOf, isCurrent, type Link } from "./entries.ts";

/** A link of a menu. Without an address it is a line of text. */
export function MenuLink({ link }: { link: Link }): VNode {
  const view = useView();
  const href = addressOf(view, link);
  if (!href) {
    return (
      <div id={link.id} class="menu-text">
        <Caption link={link} />
      </div>
    );
  }
  const current = isCurrent(view, link) ? "page" : undefined;
  return (
    <a id={link.id} class="nav-link" href={href} target={link.target} aria-current={current}>
      <Caption link={link} />
    </a>
  );
}

export function Caption({ link }: { link: Link }): VNode {
  const view = useView();
  const { html, layout = "", label = layout, info } = link;
  return (
    <>
      <Picture link={link} />
      {html ? <Html html={view.t(html)} /> : <Text text={view.t(label)} />}
      {info && <span class="badge">{view.t(info)}</span>}
    </>
  );
}

export function Picture({ link: { img, icon } }: { link: Link }): VNode | undefined {
  const view = useView();
  if (img) return <img src={safeURL(view.url(img))} alt="" />;
  const named = icon ? iconNamed(icon) : undefined;
  return named && <Icon of={named} />;
}

interface MenuProps {
  id: string;
  caption: ComponentChildren;
  /** Whether the current page is one of its links. */
  isCurrent?: boolean;
  children: ComponentChildren;
}

/** A button and the list that it opens. The browser sees to Escape and to clicks elsewhere. */
export function Menu({ id, caption, isCurrent, children }: MenuProps): VNode {
  return (
    <>
      <button
        type="button"
        class="nav-link"
        popovertarget={id}
        aria-current={isCurrent || undefined}
      >
        {caption}
        <Icon of={ChevronDown} />
      </button>
      <div id={id} class="menu" popover="auto">{children}</div>
    </>
  );
}

export function MenuLinks({ links }: { links: Link[] }): VNode {
  return <>{links.map((link, index) => <MenuLink key={index} link={link} />)}</>;
}
