import type { ComponentProps, VNode } from "preact";
import type { View } from "topspin/island";

interface EntryFormProps extends ComponentProps<"form"> {
  view: View;
  /** The field by which a post without JavaScript says what it is for. */
  intent: { name: string; value?: string };
}

/** A form of `Field`s, which posts to its table. */
export function EntryForm({ view, intent, children, ...attributes }: EntryFormProps): VNode {
  return (
    <form {...attributes} method="post" action={view.postURL}>
      <input type="hidden" name="table" value={view.id} />
      <input type="hidden" {...intent} />
      {/* Enter presses a form's first button, which must not be a picker's. */}
      <input type="submit" hidden />
      {children}
    </form>
  );
}
