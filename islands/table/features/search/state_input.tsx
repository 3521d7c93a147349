import { type ComponentProps, h, type VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

const PAUSE_MILLISECONDS = 250;

interface StateInputProps {
  /** What the page's URL holds. */
  text: string;
  onText(text: string): void;
  /** Whether half a text means nothing, so that it counts only on Enter or on leaving. */
  waits?: boolean;
}

/** An input that reports its text when typing pauses, and follows Back and Forward. */
export function StateInput(
  { text, onText, waits, ...attributes }: StateInputProps & ComponentProps<"input">,
): VNode {
  const input = useRef<HTMLInputElement>(null);
  const first = useRef(text).current;
  const reported = useRef(text);
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);

  function report(): void {
    clearTimeout(timer.current);
    const value = input.current?.value;
    if (value !== undefined && value !== reported.current) onText(reported.current = value);
  }

  function onInput(event: InputEvent): void {
    clearTimeout(timer.current);
    if (!waits && !event.isComposing) timer.current = setTimeout(report, PAUSE_MILLISECONDS);
  }

  // What was typed before hydration counts.
  useLayoutEffect(() => void (timer.current = setTimeout(report)), []);
  useLayoutEffect(() => {
    if (text !== reported.current) input.current!.value = reported.current = text;
  }, [text]);

  return h("input", {
    ...attributes,
    ref: input,
    defaultValue: first,
    onInput,
    oncompositionend: onInput,
    onBlur: report,
    onKeyDown: ({ key, isComposing }: KeyboardEvent) => key === "Enter" && !isComposing && report(),
  } as object);
}
