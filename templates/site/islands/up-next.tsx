// A file in islands/ is a type for layouts. It is rendered on the server, then comes alive.

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { ViewProps } from "topspin/island";

export default function UpNext({ data: titles }: ViewProps<unknown, string[]>): VNode {
  const skipped = useSignal(0);
  if (!titles.length) return <p>All done.</p>;
  return (
    <>
      <p aria-live="polite">{titles[skipped.value % titles.length]}</p>
      <button type="button" onClick={() => skipped.value++}>Something else</button>
    </>
  );
}
