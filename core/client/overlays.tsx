// Dialogs and replies. Most visits need none, so this file is loaded on first use.

import { render, type VNode } from "preact";
import "../island.ts";
import { OutputDialog } from "../ui/output.tsx";
import { type Question, QuestionDialog } from "../ui/question.tsx";
import { ViewContext } from "../view/hooks.ts";
import type { Page } from "../view/page.ts";
import { View } from "../view/view.ts";
import type { OpenDialog } from "../wire/effects.ts";

export { OutputView } from "../ui/output.tsx";

export async function ask(page: Page, question: Question): Promise<boolean> {
  return await showModal(page, <QuestionDialog {...question} />) === "yes";
}

export async function tell(page: Page, dialog: OpenDialog): Promise<void> {
  await showModal(page, <OutputDialog {...dialog} />);
  if (dialog.next) location.assign(dialog.next);
}

/** Resolves with the dialog's return value once it is closed. */
function showModal(page: Page, content: VNode): Promise<string> {
  const host = document.body.appendChild(document.createElement("div"));
  render(
    <ViewContext.Provider value={new View(page, "", "")}>{content}</ViewContext.Provider>,
    host,
  );
  const dialog = host.querySelector("dialog")!;
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => {
      resolve(dialog.returnValue);
      render(null, host);
      host.remove();
    })
  );
}
