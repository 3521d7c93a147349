import type { ComponentChildren, VNode } from "preact";
import { asText, Html, own, textType, valueAt } from "topspin/island";
import { mayEdit } from "../state/access.ts";
import { Editor } from "./editor.tsx";
import type { CellProps, CellType, RowProps } from "./feature.ts";
import { RowButton } from "./row_button.tsx";
import { cellTypeOf } from "./slots.tsx";

const TEXT: CellType = { show: showText, input: () => ({ valueType: textType }) };
const BUTTON: CellType = {
  show: (props, value) => value !== false && value !== "false" && <RowButton {...props} />,
};

/** A value in its element. Cells are functions, not components: a page has hundreds of them. */
export function cell(props: CellProps): VNode {
  const { table, features, column, row, index } = props;
  const { slug, cellType, badge, tooltip } = column;
  const value = valueAt(row, column.id);
  const { show, input } = cellTypeOf(props, column) ?? (cellType === "button" ? BUTTON : TEXT);
  const isEditable = mayEdit(table, column);
  let content = show(props, value);
  if (isEditable && input) {
    content = <Editor {...props} input={input(table, column, value)}>{content}</Editor>;
  }
  for (const { decorate } of features) if (decorate) content = decorate(props, content);

  const hasBadge = badge && (asText(value) || cellType === "label");
  const colour = typeof badge === "object" ? own(badge, asText(value)) ?? "gray" : badge;
  const Tag = cellType === "div" ? "div" : "span";
  return (
    <Tag
      id={`${table.id}R${index}${slug}`}
      class={`cell${slug}${isEditable ? " editable" : ""}${hasBadge ? ` badge ${colour}` : ""}`}
      title={tooltip && asText(valueAt(row, tooltip))}
    >
      {content}
    </Tag>
  );
}

/** The classes that a row's `cssClass` fields give it, each after a space. */
export function rowClasses({ table, row }: RowProps): string {
  return table.config.rowClass?.map((field) => ` ${asText(valueAt(row, field))}`).join("") ?? "";
}

function showText({ table, column }: CellProps, value: unknown): ComponentChildren {
  const { htmlInText, table: { listSeparator } } = table.view.dialect;
  const text = Array.isArray(value)
    ? value.map((item) => textType.show([item])).join(listSeparator)
    : asText(value);
  if (/^https?:\/\/\S+$/.test(text)) {
    const isLink = htmlInText && !column.textLink && !mayEdit(table, column);
    return isLink ? <a href={text} target="_blank">{text}</a> : text;
  }
  return (column.html ?? htmlInText) && /[<&]/.test(text) ? <Html html={text} /> : text;
}
