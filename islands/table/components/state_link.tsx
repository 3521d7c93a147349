import type { ComponentChildren, VNode } from "preact";
import type { Table } from "../state/table.ts";

interface StateLinkProps {
  id?: string;
  class: string;
  "aria-label"?: string;
  "aria-disabled"?: boolean;
  children: ComponentChildren;
  table: Table;
  to: Record<string, string | number | undefined>;
}

/** A link to another page or order of the table, which takes no page load once it is hydrated. */
export function StateLink({ table, to, ...attributes }: StateLinkProps): VNode {
  const prefetch = (): void => table.prefetch();
  function onClick(event: MouseEvent): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (!attributes["aria-disabled"]) table.view.go(to);
  }
  return (
    <a
      {...attributes}
      href={table.view.link(to)}
      onClick={onClick}
      onPointerEnter={prefetch}
      onFocus={prefetch}
    />
  );
}
