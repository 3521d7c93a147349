import type { VNode } from "preact";
import { Html, Text, useView, withQuery } from "topspin/island";
import { loose, type ServerView, type z } from "topspin/module";
import { addressOf, isCurrent, linkShape } from "../pong-navbar/entries.ts";
import { Picture } from "../pong-navbar/menu.tsx";

export const iconShape = {
  ...linkShape,
  descr: loose.text.optional().describe("A line under the label."),
};

export const iconSchema = loose.object(iconShape);

export type IconLink = z.output<typeof iconSchema>;

/** The resource's answer to the page's query, in the same form as `moduleConfig`. */
export function fetchIcons<Icons>(view: ServerView, schema: z.ZodType<Icons>): Promise<Icons> {
  const { dialect, resourceURL, params } = view;
  const query = dialect.encode(dialect.forwarded(params.get));
  return view.fetchChecked(withQuery(resourceURL, query), schema);
}

export function Tile({ icon }: { icon: IconLink }): VNode {
  const view = useView();
  return (
    <a
      class="tile"
      href={addressOf(view, icon)}
      target={icon.target}
      aria-current={isCurrent(view, icon) ? "page" : undefined}
    >
      <TileFace icon={icon} />
    </a>
  );
}

export function TileFace({ icon }: { icon: IconLink }): VNode {
  const view = useView();
  const { layout = "", html, descr, info } = icon;
  const label = view.t(icon.label ?? layout);
  return (
    <>
      <span class="tile-picture" data-initial={[...label][0]} aria-hidden="true">
        <Picture link={icon} />
      </span>
      <span class="tile-label">{html ? <Html html={view.t(html)} /> : <Text text={label} />}</span>
      {descr && (
        <small>
          <Text text={view.t(descr)} />
        </small>
      )}
      {info && <span class="badge">{view.t(info)}</span>}
    </>
  );
}
