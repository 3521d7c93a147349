import type { VNode } from "preact";
import { safeURL, Text, withQuery } from "topspin/island";
import type { Form } from "../form.ts";
import { answersOf, plainValues } from "../plain.ts";
import type { Action } from "../types.ts";

export function ActionLink({ form, action }: { form: Form; action: Action }): VNode {
  const href = form.enables(action) ? hrefOf(form, action) : undefined;
  return (
    <a
      id={form.idOf(`Lnk${action.id}`)}
      href={href}
      target={action.target ?? "_blank"}
      rel="noopener"
      aria-disabled={!href || undefined}
    >
      <Text text={form.view.t(action.label)} />
    </a>
  );
}

function hrefOf(form: Form, { url, getParams = [] }: Action): string | undefined {
  const { view } = form;
  const values = plainValues(answersOf(form));
  const passed = getParams.map((name) => [name, view.lookup(values)(name)]);
  try {
    const query = view.dialect.encode(Object.fromEntries(passed));
    return safeURL(withQuery(view.url(url!, values), query));
  } catch {
    // A field in the address is still empty.
    return undefined;
  }
}
