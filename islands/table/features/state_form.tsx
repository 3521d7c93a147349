import type { ComponentProps, VNode } from "preact";

/** Without JavaScript, a form that asks for the page at `link` with its own values added. */
export function StateForm(
  { link, children, ...attributes }: ComponentProps<"form"> & { link: string },
): VNode {
  const [action, query] = link.split("?");
  return (
    <form {...attributes} action={action} autocomplete="off">
      {[...new URLSearchParams(query)].map(([name, value], index) => (
        <input key={index} type="hidden" name={name} value={value} />
      ))}
      {children}
    </form>
  );
}
