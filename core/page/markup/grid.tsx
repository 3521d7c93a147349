import type { VNode } from "preact";
import { type Box, openTab } from "../../layout/tree.ts";
import { useView } from "../../view/hooks.ts";
import { pageURL } from "../../view/query.ts";
import { FrameButton, FrameDialog, frameId } from "./actions.tsx";
import { classes, useRenderedPage } from "./context.ts";
import { SlotContent } from "./slot.tsx";
import { LayoutText, layoutText } from "./text.tsx";

interface BoxProps {
  box: Box;
  role: "rowdiv" | "coldiv" | "tab-body";
  /** Whether a box round it has a fixed height. */
  isBounded?: boolean;
  flex?: string;
}

/** The least share of a column without a width, where the others leave it nothing. */
const LEAST_SHARE = 10;

/** Each column's `flex`. Shares, not percentages, so that the gaps between them fit too. */
function flexesOf(columns: readonly Box[]): (string | undefined)[] {
  const percents = columns.map(({ width }) => Number(width?.match(/^([\d.]+)%$/)?.[1] ?? 0));
  const taken = percents.reduce((sum, percent) => sum + percent, 0);
  const rest = Math.max((100 - taken) / columns.filter(({ width }) => !width).length, LEAST_SHARE);
  return columns.map(({ width }, index) => {
    if (width && !percents[index]) return `0 1 ${width}`;
    return taken ? `${percents[index] || rest} 1 0%` : undefined;
  });
}

/** A row, a column or a tab's body, with all that is inside it. */
export function GridBox({ box, role, isBounded, flex }: BoxProps): VNode {
  const { id, width, inner, view } = box;
  const height = box.height === "auto" ? undefined : box.height;
  const scrolls = isBounded || height !== undefined;
  const isInTab = role === "tab-body";
  const isFramed = !isInTab && box.decor !== undefined && box.decor !== "" && box.decor !== "none";
  const flexes = inner?.kind === "cols" ? flexesOf(inner.boxes) : [];
  const page = useView();
  const title = isInTab || !box.title ? undefined : box.title;
  return (
    <div
      id={id}
      class={classes(
        role,
        isFramed && "withDecor",
        height && "sized",
        useRenderedPage().load.layout.layoutId,
      )}
      style={{
        "--height": height,
        "--flex": flex,
        "--width": role === "rowdiv" ? width : undefined,
      }}
    >
      <section
        id={frameId(box)}
        class={classes("view", isFramed && "framed", !view && "holder")}
        popover={box.actions.some(({ kind }) => kind === "fullScreen") ? "auto" : undefined}
        aria-labelledby={title && `${id}Title`}
        aria-label={!title && box.description ? id : undefined}
        aria-description={box.description && layoutText(page, box.description)}
      >
        {(title || box.actions.length > 0) && (
          <TitleBar box={box} title={title} isFramed={isFramed} />
        )}
        {box.above && <SlotContent slot={box.above} class="res-header" />}
        {view && (
          <SlotContent
            slot={view}
            class={classes("view-body decor-inner", box.decor)}
            scrolls={scrolls}
          />
        )}
        {inner?.kind === "tabs"
          ? <Tabs box={box} isBounded={scrolls} />
          : inner && (
            <div class={inner.kind}>
              {inner.boxes.map((child, index) => (
                <GridBox
                  key={child.id}
                  box={child}
                  role={inner.kind === "cols" ? "coldiv" : "rowdiv"}
                  isBounded={scrolls}
                  flex={flexes[index]}
                />
              ))}
            </div>
          )}
        {box.below && <SlotContent slot={box.below} class="res-footer" />}
        {box.actions.map((action) =>
          action.kind === "dialog" && <FrameDialog key={action.id} action={action} />
        )}
      </section>
      {box.brought?.map((child) => <GridBox key={child.id} box={child} role="rowdiv" />)}
    </div>
  );
}

function TitleBar(
  { box, title, isFramed }: { box: Box; title?: string; isFramed: boolean },
): VNode {
  const { state } = useRenderedPage().load.views.get(box.id) ?? {};
  const data = state?.status === "ready" ? state.props.data : undefined;
  return (
    <div class={classes("view-bar", isFramed && `${box.decor}-tm`)}>
      {title && (
        <h2 id={`${box.id}Title`} class={isFramed ? "decor-tm-title" : "res-title"}>
          <LayoutText text={title} data={data} />
        </h2>
      )}
      {box.actions.length > 0 && (
        <div class={classes("view-buttons", isFramed && `${box.decor}-menu`)}>
          {box.actions.map((action) => <FrameButton key={action.id} box={box} action={action} />)}
        </div>
      )}
    </div>
  );
}

/** Every tab is in the page, as any of them may be an action's target. The URL says which shows. */
function Tabs({ box, isBounded }: { box: Box; isBounded: boolean }): VNode {
  const view = useView();
  const { info, search } = view.page;
  const tabs = box.inner!.boxes;
  const current = openTab(box, info.query);
  return (
    <>
      <nav class="tab-bar" data-tabs={box.id} aria-label={view.t(box.title || box.id)}>
        {tabs.map((tab) => (
          <a
            key={tab.id}
            href={pageURL(info.base, search.value, { [box.id]: tab.id })}
            data-tab={tab.id}
            aria-current={tab === current ? "true" : undefined}
          >
            <LayoutText text={tab.title || tab.id} />
          </a>
        ))}
      </nav>
      {tabs.map((tab) => (
        <div key={tab.id} id={`${tab.id}TabDiv`} class="tabDiv" hidden={tab !== current}>
          <GridBox box={tab} role="tab-body" isBounded={isBounded} />
        </div>
      ))}
    </>
  );
}
