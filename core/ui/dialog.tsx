import type { IconNode } from "lucide";
import type { ComponentChildren, VNode } from "preact";
import { useView } from "../view/hooks.ts";
import { Icon } from "./icon.tsx";

// Every island reaches this file, so an import of Lucide here would send each all the icons in use.
const X: IconNode = [["path", { d: "M18 6 6 18M6 6l12 12" }]];

interface DialogProps {
  id: string;
  title: string;
  /** Shown at once, as the answer to a post without JavaScript. */
  open?: boolean;
  width?: string;
  height?: string;
  onClose?: (event: Event) => void;
  children: ComponentChildren;
}

/** Attributes that make a button open a dialog. The browser sees to Escape and to focus. */
export function opens(dialogId: string): Record<string, string> {
  return { commandfor: dialogId, command: "show-modal", "aria-haspopup": "dialog" };
}

/**
 * Attributes that make a button close a dialog. One that came `open` from the server is closed by
 * its form, which needs neither a script nor a browser that knows commands.
 */
export function closes(dialogId: string, open?: boolean): Record<string, string> {
  if (open) return { type: "submit", form: `${dialogId}Closer` };
  return { commandfor: dialogId, command: "close" };
}

export function Dialog({ id, title, width, height, children, ...rest }: DialogProps): VNode {
  const style = { "--width": width, "--height": height };
  return (
    <dialog id={id} class="dialog" aria-labelledby={`${id}Title`} style={style} {...rest}>
      <div class="dialog-bar">
        <h2 id={`${id}Title`}>{title}</h2>
        <button
          type="button"
          class="icon-button"
          aria-label={useView().t("Close")}
          {...closes(id, rest.open)}
        >
          <Icon of={X} />
        </button>
      </div>
      {children}
      {rest.open && <form id={`${id}Closer`} method="dialog" hidden />}
    </dialog>
  );
}
