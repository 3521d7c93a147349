import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useView } from "topspin/island";
import type { ControlProps } from "./props.ts";
import { useSearch } from "./search.ts";
import type { Choice, ReferenceSource } from "./source.ts";

interface ComboboxProps extends ControlProps {
  source: ReferenceSource;
  hasFocus?: boolean;
  onChange(chosen: Choice[]): void;
}

/** The state of an open list. */
interface Open {
  typed?: string;
  /** The option that Enter takes; -1 for none. */
  active: number;
  /** Enter was pressed, perhaps before the matches of what was typed had arrived. */
  isTaking?: boolean;
}

export function Combobox(props: ComboboxProps): VNode {
  const { attributes, chosen, multiple, onChange } = props;
  const view = useView();
  const input = useRef<HTMLInputElement>(null);
  const [open, setOpen] = useState<Open>();
  // Most pickers on a page are never opened, so their list is loaded with the focus.
  const [list, setList] = useState<typeof import("./list.tsx")>();
  const query = open && (open.typed ?? "").trim();
  const found = useSearch(props.source, query);
  const choices = list && found?.choices || [];
  const isCurrent = found?.query === query;
  const listId = `${attributes.id}-list`;
  const activeId = open && choices[open.active] && `${listId}-${open.active}`;
  const isChosen = ({ key }: Choice) => chosen.some((choice) => choice.key === key);
  const without = ({ key }: Choice) => chosen.filter((choice) => choice.key !== key);

  function take(choice: Choice): void {
    setOpen(undefined);
    if (!multiple) onChange([choice]);
    else if (!isChosen(choice)) onChange([...chosen, choice]);
    // Who searches for a record wants to have it, even if it turns out to be there already.
    else if (!query) onChange(without(choice));
  }

  /** Half a title chooses nothing. A whole one does, and so does an emptied box. */
  function leave(): void {
    const named = choices.filter(({ title }) => title.toLowerCase() === query?.toLowerCase());
    if (named.length === 1 && !isChosen(named[0])) return take(named[0]);
    if (!multiple && open?.typed?.trim() === "") onChange([]);
    setOpen(undefined);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.isComposing) return;
    if (key === "ArrowDown" || key === "ArrowUp") {
      const from = open?.active ?? -1;
      const to = key === "ArrowDown" ? from + 1 : (from > 0 ? from : choices.length) - 1;
      setOpen({ ...open, active: to % choices.length || 0 });
    } else if (open && key === "Enter") {
      if (open.active < 0) leave();
      else setOpen({ ...open, isTaking: true });
    } else if (open && key === "Escape") setOpen(undefined);
    else if (multiple && key === "Backspace" && !open?.typed && !event.repeat) {
      onChange(chosen.slice(0, -1));
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  useLayoutEffect(() => {
    if (props.hasFocus) input.current!.focus();
  }, []);
  useLayoutEffect(() => {
    if (open?.isTaking && isCurrent && activeId) take(choices[open.active]);
    else if (activeId) document.getElementById(activeId)?.scrollIntoView({ block: "nearest" });
  }, [open, found, list]);

  const remove = (choice: Choice): VNode | false =>
    !attributes.disabled && (
      <button
        type="button"
        class="picker-remove"
        aria-label={view.t("Remove {title}", { ...choice })}
        onClick={() => {
          input.current!.focus();
          setOpen(undefined);
          onChange(without(choice));
        }}
      >
        ×
      </button>
    );
  return (
    <>
      {multiple && chosen.map((choice) => (
        <span key={choice.key} class="picker-chip">
          <span>{choice.title}</span>
          {remove(choice)}
        </span>
      ))}
      <span class="picker-box" key="box">
        <input
          {...attributes}
          ref={input}
          role="combobox"
          autocomplete="off"
          spellcheck={false}
          placeholder={props.placeholder}
          aria-autocomplete="list"
          aria-expanded={choices.length > 0}
          aria-controls={choices.length ? listId : undefined}
          aria-activedescendant={activeId}
          value={open?.typed ?? (multiple ? "" : chosen[0]?.title ?? "")}
          onInput={({ currentTarget: { value } }) =>
            setOpen({ typed: value, active: value.trim() ? 0 : -1 })}
          onFocus={({ currentTarget }) => {
            currentTarget.select();
            import("./list.tsx").then(setList, () =>
              view.notify(view.t("Cannot reach the service"), true));
          }}
          onClick={() =>
            setOpen(open ?? { active: -1 })}
          onKeyDown={onKeyDown}
          onBlur={leave}
        />
        {!multiple && !attributes.required && chosen[0] && remove(chosen[0])}
        {open && list && (
          <list.List
            id={listId}
            {...{ found, multiple, isCurrent, isChosen }}
            active={open.active}
            onTake={take}
          />
        )}
      </span>
      <span class="visually-hidden" aria-live="polite" key="status">
        {found
          ? list?.spokenStatus(view, found)
          : multiple && chosen.map(({ title }) => title).join(", ")}
      </span>
    </>
  );
}
