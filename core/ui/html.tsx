import { h, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useView } from "../view/hooks.ts";

interface HtmlProps {
  html: string;
  as?: "span" | "div";
  class?: string;
}

/** Untrusted HTML, shown through the allow-list. */
export function Html({ html, as = "span", ...attributes }: HtmlProps): VNode {
  const { sanitize } = useView().page;
  const element = useRef<HTMLElement>(null);
  const first = useRef<string | undefined>(html);
  useLayoutEffect(() => {
    // What the server rendered is clean already.
    if (html === first.current && element.current!.hasChildNodes()) return;
    first.current = undefined;
    let isCurrent = true;
    import("../html/sanitize_browser.ts").then(({ sanitizeToNodes }) => {
      if (isCurrent) element.current?.replaceChildren(sanitizeToNodes(html));
    });
    return () => void (isCurrent = false);
  }, [html]);
  const dangerouslySetInnerHTML = { __html: sanitize?.(html) ?? "" };
  return h(as, { ...attributes, ref: element, dangerouslySetInnerHTML }) as VNode;
}

/** A label or a cell: text, unless the view's dialect lets it be allow-listed HTML. */
export function Text({ text }: { text: string | undefined }): VNode | string | undefined {
  return useView().dialect.htmlInText && text && /[<&]/.test(text) ? <Html html={text} /> : text;
}
