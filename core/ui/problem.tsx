import type { VNode } from "preact";
import { useView } from "../view/hooks.ts";

/** Why a view has no content. Its link loads the page again, or with JavaScript just the view. */
export function ViewProblem({ message, details }: { message: string; details?: string }): VNode {
  const view = useView();
  return (
    <div class="problem" role="alert">
      <p>{message}</p>
      {details && <pre>{details}</pre>}
      <a class="button" href={view.link({})} data-retry>{view.t("Try again")}</a>
    </div>
  );
}
