import type { VNode } from "preact";
import { useView } from "../view/hooks.ts";
import { closes, Dialog } from "./dialog.tsx";

/** The field by which a repeated post says that the visitor agreed. */
export const CONFIRMED_FIELD = "_confirmed";

export interface Question {
  /** Any lines after the first stand under it. */
  question: string;
  yes: string;
  /** Without JavaScript: the post to repeat on a yes. */
  repeat?: { action: string; fields: [name: string, value: string][] };
}

export function QuestionDialog({ question, yes, repeat }: Question): VNode {
  const view = useView();
  const [title, ...details] = question.split("\n");
  const id = "topspinQuestion";
  return (
    <Dialog id={id} title={title} open={repeat && true}>
      {details.length > 0 && (
        <div class="dialog-body">{details.map((line) => <p key={line}>{line}</p>)}</div>
      )}
      <form class="dialog-actions" method={repeat ? "post" : "dialog"} action={repeat?.action}>
        {repeat?.fields.map(([name, value], index) => (
          <input key={index} type="hidden" name={name} value={value} />
        ))}
        <button type="button" autofocus {...closes(id, Boolean(repeat))}>{view.t("Cancel")}</button>
        <button type="submit" class="primary" name={CONFIRMED_FIELD} value="yes">{yes}</button>
      </form>
    </Dialog>
  );
}
