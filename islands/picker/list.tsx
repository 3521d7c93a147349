import type { VNode } from "preact";
import { useView, type View } from "topspin/island";
import { Popup } from "./popup.tsx";
import type { Found } from "./search.ts";
import type { Choice } from "./source.ts";

interface ListProps {
  id: string;
  found?: Found;
  /** Whether those are the matches of what is typed now. */
  isCurrent: boolean;
  active: number;
  multiple?: boolean;
  isChosen(choice: Choice): boolean;
  onTake(choice: Choice): void;
}

export function List(
  { id, found, isCurrent, active, multiple, isChosen, onTake }: ListProps,
): VNode {
  const view = useView();
  const status = statusOf(view, found);
  return (
    <Popup>
      <span
        id={id}
        role="listbox"
        aria-label={view.t("Choices")}
        aria-multiselectable={multiple}
        aria-busy={!isCurrent}
        hidden={!found?.choices.length}
      >
        {found?.choices.map((choice, index) => (
          <span
            key={index}
            id={`${id}-${index}`}
            role="option"
            class={index === active ? "active" : undefined}
            aria-selected={isChosen(choice)}
            onClick={() => onTake(choice)}
          >
            {choice.title}
          </span>
        ))}
      </span>
      {status && <small class={found?.problem && "error"} aria-hidden="true">{status}</small>}
    </Popup>
  );
}

export function spokenStatus(view: View, found: Found): string {
  return statusOf(view, found) ?? view.t("Choices: {count}", { count: found.choices.length });
}

function statusOf(view: View, found: Found | undefined): string | undefined {
  if (!found) return view.t("Loading…");
  if (found.problem) return found.problem;
  if (found.hasMore) return view.t("There are more. Type to narrow the list");
  if (found.choices.length) return;
  return found.query
    ? view.t("Nothing matches “{query}”", { ...found })
    : view.t("There is nothing to choose from");
}
