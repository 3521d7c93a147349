import { ExternalLink } from "lucide";
import type { ComponentChildren } from "preact";
import {
  asText,
  Icon,
  isAbsolute,
  safeURL,
  Text,
  valueAt,
  type View,
  withQuery,
} from "topspin/island";
import { type CellProps, pick } from "../shared.ts";

/** An address from a row's data, which holds no placeholders and must not run a script. */
export function addressIn(view: View, value: unknown): string | undefined {
  const url = safeURL(value);
  return !url || isAbsolute(url) || /^[/#]/.test(url) ? url : `${view.page.info.base}/${url}`;
}

export function link({ table, column, row }: CellProps, value: unknown): ComponentChildren {
  const { view, config } = table;
  const { encode, table: rules } = view.dialect;
  let url: string | undefined;
  try {
    url = column.URL ? safeURL(view.url(column.URL, row)) : addressIn(view, value);
  } catch { /* A row that lacks a part of the address has no link. */ }
  if (!url) return;
  if (column.URL || rules.linksCarryId) {
    url = withQuery(url, encode(rules.idQuery(pick(row, config.rowId))));
  }
  return (
    <a href={url} target={column.target}>
      {column.label ? <Text text={column.label} /> : asText(value) || column.id}
    </a>
  );
}

/** A cell's content with what a `textLink` or a `linkFor` column adds to it. */
export function linked(
  { table, column, row }: CellProps,
  content: ComponentChildren,
): ComponentChildren {
  const { view } = table;
  const { textLink, linkFor, editable, cellType } = column;
  // A control cannot stand inside a link, so the link goes beside it.
  const isText = !editable && /^(text|number|date|datems|label|icon|rating|select)$/.test(cellType);
  const around = isText ? textLink : undefined;
  const beside = linkFor ?? (isText ? undefined : textLink);
  const [aroundURL, besideURL] = [around, beside].map((helper) =>
    helper && addressIn(view, valueAt(row, helper.id))
  );
  return (
    <>
      {aroundURL ? <a href={aroundURL} target={around!.target}>{content}</a> : content}
      {besideURL && (
        <a
          class="link-for"
          href={besideURL}
          target={beside!.target ?? "_blank"}
          aria-label={view.t("Open {name}", { name: table.nameOf(row) })}
        >
          <Icon of={ExternalLink} />
        </a>
      )}
    </>
  );
}
