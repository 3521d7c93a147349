import AppWindow from "lucide/dist/esm/icons/app-window.mjs";
import Maximize2 from "lucide/dist/esm/icons/maximize-2.mjs";
import MoveHorizontal from "lucide/dist/esm/icons/move-horizontal.mjs";
import type { VNode } from "preact";
import type { Box, DialogAction, FrameAction } from "../../layout/tree.ts";
import { Dialog, opens } from "../../ui/dialog.tsx";
import { Icon } from "../../ui/icon.tsx";
import { iconNamed } from "../../ui/named_icons.ts";
import { useView } from "../../view/hooks.ts";
import { renderIn } from "../render_view.tsx";
import { useRenderedPage } from "./context.ts";
import { SlotContent } from "./slot.tsx";

export function frameId(box: Box): string {
  return `${box.id}Frame`;
}

/** A button in a view's title bar. None of them needs a script. */
export function FrameButton({ box, action }: { box: Box; action: FrameAction }): VNode {
  const view = useView();
  if (action.kind === "dialog") return <DialogButton action={action} />;
  const label = view.t(action.kind === "fullWidth" ? "Full width" : "Full screen");
  const named = {
    id: `${action.id}Bt`,
    "aria-label": label,
    "aria-description": action.description && view.t(action.description),
  };
  return action.kind === "fullWidth"
    ? (
      <label class="icon-button full-width-toggle" title={label}>
        <input type="checkbox" role="switch" {...named} />
        <Icon of={MoveHorizontal} />
      </label>
    )
    : (
      <button
        type="button"
        class="icon-button"
        title={label}
        popovertarget={frameId(box)}
        {...named}
      >
        <Icon of={Maximize2} />
      </button>
    );
}

export function FrameDialog({ action }: { action: DialogAction }): VNode {
  const { slot, width, height } = action;
  const open = useRenderedPage().postedTo === slot.id;
  return (
    <Dialog id={slot.id} title={useLabel(action)} width={width} height={height} open={open}>
      <SlotContent slot={slot} class="dialog-body" scrolls />
    </Dialog>
  );
}

function DialogButton({ action }: { action: DialogAction }): VNode {
  const { slot } = action;
  const { views, visit } = useRenderedPage().load;
  const { entry, view } = views.get(slot.id)!;
  const label = useLabel(action);
  const id = `${action.id}Bt`;
  const Button = entry?.module.Button;
  if (Button) {
    const { resourceURL, params, owner } = view;
    const props = { id, viewId: owner!.id, actionName: owner!.actionName, resourceURL, params };
    try {
      const __html = renderIn(view, <Button {...props} dialogId={slot.id} />);
      return <span class="own-button" dangerouslySetInnerHTML={{ __html }} />;
    } catch (error) {
      visit.portal.site.log({ level: "error", view: slot.id, message: String(error) });
    }
  }
  const icon = (action.icon && iconNamed(action.icon)) || entry?.module.button?.icon || AppWindow;
  return (
    <button
      type="button"
      id={id}
      class="icon-button"
      title={label}
      aria-label={label}
      aria-description={slot.description}
      {...opens(slot.id)}
    >
      <Icon of={icon} />
    </button>
  );
}

function useLabel({ label, slot }: DialogAction): string {
  const { entry, view } = useRenderedPage().load.views.get(slot.id)!;
  return view.t(label ?? entry?.module.button?.label ?? slot.type!);
}
