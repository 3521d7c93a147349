import type { Form } from "../../state/form.ts";
import type { Action } from "../../types/config.ts";

/**
 * Takes away the actions that write to the resource at `url`, which the visitor may only read. If
 * the form's record came from there, any change or deletion counts as one.
 */
export function forbid(form: Form, url: string, isRecord = false): void {
  const { view, config: { actions } } = form;
  const folderOf = (url: string): string => url.replace(/\/*([?$].*)?$/, "/");
  const writesThere = ({ method = "GET", url: template }: Action): boolean => {
    if (method === "GET") return false;
    if (isRecord && method !== "POST") return true;
    const written = folderOf(template ? view.url(template.split("$")[0]) : view.resourceURL);
    return written.startsWith(folderOf(url)) || folderOf(url).startsWith(written);
  };
  const forbidden = actions
    .filter((action) => writesThere(action) || form.state.forbidden?.includes(action.id));
  if (!forbidden.length) return;
  const usesFields = ({ kind, checks }: Action): boolean => Boolean(checks) || kind === "onChange";
  form.set({
    forbidden: forbidden.map(({ id }) => id),
    isReadOnly: actions.filter(usesFields).every((action) => forbidden.includes(action)),
  });
}
