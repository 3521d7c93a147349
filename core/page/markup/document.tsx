import type { ComponentChildren, VNode } from "preact";
import { ReloadOnBack } from "../../accounts/reload_on_back.tsx";
import type { StyleUse } from "../../assets/assets.ts";
import { formatPath, type Problem } from "../../config/problem.ts";
import { isRightToLeft } from "../../i18n/language.ts";
import type { Pieces } from "../pieces.ts";
import type { Visit } from "../visit.ts";

interface DocumentProps {
  visit: Visit;
  title: string;
  description?: string;
  /** The types whose style sheets the page needs. */
  types?: readonly StyleUse[];
  /** For a page that is sent in pieces. */
  pieces?: Pieces;
  /** Before the styles, so that the browser asks for them sooner. */
  scripts?: ComponentChildren;
  /** After the styles. */
  head?: ComponentChildren;
  children: ComponentChildren;
}

export function Document(
  { visit, title, description, types = [], pieces, scripts, head, children }: DocumentProps,
): VNode {
  const { assets, files } = visit.portal;
  const { base, lang } = visit.page.info;
  const sheets = assets.styles(types);
  const styles = pieces?.hold(sheets) ?? sheets;
  const icon = ["/favicon.svg", "/favicon.ico"].find((path) => files.find(path));
  return (
    <html lang={lang.toLowerCase()} dir={isRightToLeft(lang) ? "rtl" : undefined}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        {description && <meta name="description" content={description} />}
        <link rel="icon" href={icon ? base + icon : "data:,"} />
        {scripts}
        {/* In the page, since a link would hold up the first paint for a round trip. */}
        <style nonce={visit.nonce} dangerouslySetInnerHTML={{ __html: styles }} />
        {visit.user && <ReloadOnBack request={visit.request} nonce={visit.nonce} />}
        {head}
      </head>
      <body>{children}</body>
    </html>
  );
}

export function ProblemList({ problems }: { problems: readonly Problem[] }): VNode {
  return (
    <ul class="problem-list">
      {problems.map(({ severity, file, line, column, path, message }, index) => (
        <li key={index} class={severity}>
          <code>{`${file}:${line}:${column}`}</code> <code>{formatPath(path)}</code>
          <p>{message}</p>
        </li>
      ))}
    </ul>
  );
}
