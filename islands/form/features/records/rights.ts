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
  const allowed = actions.filter((action) =>
    !writesThere(action) && !form.state.forbidden?.includes(action.id)
  );
  const isReadOnly = !allowed.some(usesFields) && !form.inputs.some(({ session }) => session);
  const offered = allowed.filter(({ reset, method }) => !(isReadOnly && reset && !method));
  const forbidden = actions.filter((action) => !offered.includes(action)).map(({ id }) => id);
  form.set({ forbidden, isReadOnly });
}

function usesFields({ kind, method, reset, url, getParams }: Action): boolean {
  if (kind === "link") return Boolean(getParams ?? url?.includes("${"));
  return kind === "button" ? Boolean(method) || !reset : kind === "onChange";
}
