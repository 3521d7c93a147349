// Cells that lead somewhere, and the links in the toolbar.

import type { ComponentChildren, VNode } from "preact";
import { asText, Icon, isValues, Text, textType, valueAt, withQuery } from "topspin/island";
import type { CellProps, CellType, Feature, TableProps } from "../components/feature.ts";
import { mayEdit } from "../state/access.ts";
import { pick, titleOf } from "../state/row.ts";
import { addressIn, linkTo } from "./addresses.ts";
import { FILE, OUTSIDE, PLUS, UPLOAD } from "./icons.ts";

const TEXT_CELLS = /^(text|number|decimal|date|datems|datetime|label|icon|rating|select)$/;

export default {
  cells: {
    title: { show: title, input: () => ({ valueType: textType }) },
    email: linkedText("email", (text) => `mailto:${encode(text).replace("%40", "@")}`),
    tel: linkedText("tel", (text) => /\d/.test(text) && `tel:${text.replace(/\(0\)|[^\d+]/g, "")}`),
    url: linkedText("url", (text) => /^https?:\/\/\S+$/i.test(text) && text),
    file: { show: file },
    link: { show: link },
    linkLink: { show: link },
  },
  decorate: withHelperLinks,
  slots: { Tools: PageLinks },
} satisfies Feature;

function title({ table: { view, config }, column, row }: CellProps, value: unknown): VNode {
  const own = column.id !== "_title" && textType.show(valueAt(row._titles, column.id) ?? value);
  const text = own || titleOf(view, config, row);
  const url = linkTo(view, column.recordURL ?? config.recordURL, row);
  return url ? <a href={url}>{text}</a> : <>{text}</>;
}

function linkedText(inputMode: string, urlOf: (text: string) => string | false): CellType {
  return {
    input: () => ({ valueType: textType, inputMode }),
    show({ table, column }, value) {
      const text = textType.show(value);
      const url = text && !mayEdit(table, column) && urlOf(text);
      const isOutside = inputMode === "url";
      const attributes = isOutside ? { target: column.target ?? "_blank", rel: "noreferrer" } : {};
      return url ? <a href={url} {...attributes}>{text}</a> : text;
    },
  };
}

function encode(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

/** The value is a collection's file, or an address. */
function file({ table: { view } }: CellProps, value: unknown): ComponentChildren {
  const url = addressIn(view, value);
  const name = isValues(value) ? asText(value.name) : url?.split(/[?#]/)[0].split("/").at(-1);
  return url && (
    <a href={url} target="_blank">
      <Icon of={FILE} /> {name || url}
    </a>
  );
}

function link({ table, column, row }: CellProps, value: unknown): ComponentChildren {
  const { view, config } = table;
  const { encode, table: rules } = view.dialect;
  let url = column.URL ? linkTo(view, column.URL, row) : addressIn(view, value);
  if (!url) return asText(value);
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
function withHelperLinks(
  { table, column, row }: CellProps,
  content: ComponentChildren,
): ComponentChildren {
  const { view, config } = table;
  const { textLink, linkFor, cellType } = column;
  if (!textLink && !linkFor) return content;
  // A control cannot stand inside a link, so the link goes beside it.
  const isText = !mayEdit(table, column) && TEXT_CELLS.test(cellType);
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
          aria-label={view.t("Open {name}", { name: titleOf(view, config, row) })}
        >
          <Icon of={OUTSIDE} />
        </a>
      )}
    </>
  );
}

function PageLinks({ table: { view, config, page } }: TableProps): VNode | undefined {
  if (page.value.isReadOnly) return;
  const [importURL, newURL] = [config.importURL, config.newURL].map((url) => linkTo(view, url));
  return (
    <>
      {importURL && (
        <a class="button" href={importURL}>
          <Icon of={UPLOAD} />
          <span>{view.t("Import")}</span>
        </a>
      )}
      {newURL && (
        <a class="button primary" href={newURL}>
          <Icon of={PLUS} />
          {view.t("New")}
        </a>
      )}
    </>
  );
}
