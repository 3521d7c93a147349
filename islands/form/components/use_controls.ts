import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Form } from "../state/form.ts";
import { readChanges } from "../state/posted.ts";

/** Gives the function that takes in what has happened to the controls since they were rendered. */
export function useControls(form: Form, id: string): () => void {
  const element = () => globalThis.document?.getElementById(id) as HTMLFormElement | null;
  const rendered = useRef<FormData>(undefined);
  // Taken before hydration touches the controls: the visitor may have been quicker than the script.
  const early = useMemo(() => {
    const sent = element();
    if (!sent) return;
    const untouched = sent.cloneNode(true) as HTMLFormElement;
    // A control named "reset" would hide the method.
    HTMLFormElement.prototype.reset.call(untouched);
    return [new FormData(untouched), new FormData(sent)] as const;
  }, []);
  useLayoutEffect(() => early && readChanges(form, ...early), [form]);
  useLayoutEffect(() => void (rendered.current = new FormData(element() ?? undefined)));
  return () => {
    const before = rendered.current!;
    readChanges(form, before, rendered.current = new FormData(element()!));
  };
}
