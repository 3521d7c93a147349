import { type ComponentChildren, Fragment } from "preact";
import type { CellProps } from "../../components/feature.ts";
import { linkTo } from "../addresses.ts";
import type { Reference } from "./titles.ts";

export function links(
  { table, column, row }: CellProps,
  references: Reference[],
): ComponentChildren {
  return references.map(({ key, title, isHidden }, index) => {
    const url = !isHidden && linkTo(table.view, column.recordURL, { ...row, key });
    return (
      <Fragment key={key}>
        {index > 0 && ", "}
        {url ? <a href={url}>{title ?? key}</a> : title ?? key}
      </Fragment>
    );
  });
}
