import type { ComponentChildren, VNode } from "preact";
import { useView } from "../../view/hooks.ts";

interface DeadEndProps {
  title: string;
  details?: ComponentChildren;
  /** Further ways on. */
  children?: ComponentChildren;
}

/** What stands in for a page's content that is missing, forbidden or broken. */
export function DeadEnd({ title, details, children }: DeadEndProps): VNode {
  const view = useView();
  return (
    <div class="error-page">
      <h1>{title}</h1>
      {details}
      <div class="ways-on">
        <a class="button" href={`${view.page.info.base}/`}>{view.t("Go to the start page")}</a>
        {children}
      </div>
    </div>
  );
}
