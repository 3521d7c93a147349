import type { ComponentChildren, VNode } from "preact";
import { asText, Html, own, valueAt, type Values } from "topspin/island";
import type { Column } from "../../modules/pong-table/config.ts";
import { Editor, TEXT } from "./editor.tsx";
import type { Table } from "./model.ts";
import { parts } from "./parts.ts";
import { RowButton } from "./row_button.tsx";

export interface CellProps {
  table: Table;
  column: Column;
  row: Values;
  /** The row's place among those shown. */
  index: number;
}

/** An edit changes a row in place, so a component that shows a value takes it as a prop of its own. */
export interface ValueProps extends CellProps {
  value: unknown;
}

/** A value in its element. Plain functions, not components: a page has hundreds of cells. */
export function cell(props: CellProps): VNode {
  const { table, column, row, index } = props;
  const { slug, cellType, badge, editable, tooltip } = column;
  const value = valueAt(row, column.id);
  const hasBadge = badge && (asText(value) || cellType === "label");
  const colour = typeof badge === "object" ? own(badge, asText(value)) ?? "gray" : badge;
  const Tag = cellType === "div" ? "div" : "span";
  return (
    <Tag
      id={`${table.id}R${index}${slug}`}
      class={`cell${slug}${editable ? " editable" : ""}${hasBadge ? ` badge ${colour}` : ""}`}
      title={tooltip && asText(valueAt(row, tooltip))}
    >
      {column.linkFor || column.textLink
        ? parts.cells.linked(props, contentOf(props, value))
        : contentOf(props, value)}
    </Tag>
  );
}

/** The classes that a row's `cssClass` fields give it, each after a space. */
export function rowClasses({ config }: Table, row: Values): string {
  return config.rowClass?.map((field) => ` ${asText(valueAt(row, field))}`).join("") ?? "";
}

function contentOf(props: CellProps, value: unknown): ComponentChildren {
  const { table: { view }, column } = props;
  const { cellType, editable } = column;
  if (cellType === "button") {
    return value !== false && value !== "false" && <RowButton {...props} />;
  }
  if (cellType === "selector") return <parts.selection.Selector {...props} />;
  if (cellType === "pie" || cellType === "graph") return parts.charts[cellType](props, value);
  if (cellType !== "text" && cellType !== "number") return parts.cells.contentOf(props, value);

  const isNumber = cellType === "number";
  const text = isNumber ? parts.number.formatNumber(view, value, column) : asText(value);
  const { htmlInText } = view.dialect;
  const content = (column.html ?? htmlInText) && /[<&]/.test(text) && !/^https?:\S+$/.test(text)
    ? <Html html={text} />
    : text;
  if (editable) {
    return <Editor {...props} notation={isNumber ? parts.number.NUMBER : TEXT}>{content}</Editor>;
  }
  return htmlInText && !column.textLink && /^https?:\/\/\S+$/.test(text)
    ? <a href={text} target="_blank">{text}</a>
    : content;
}
