// A file in islands/ is a type for layouts. It is rendered on the server, then comes alive.

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { useView, type View, type ViewProps } from "topspin/island";

export default function UpNext({ resourceURL, data }: ViewProps<unknown, string[]>): VNode {
  const view = useView();
  const titles = useSignal(data);
  const skipped = useSignal(0);

  // A collection tells of every change, whoever makes it.
  useEffect(() => {
    const live = new EventSource(`${resourceURL}/_live`);
    live.addEventListener("change", async () => titles.value = await openTitles(view));
    return () => live.close();
  }, [resourceURL]);

  if (!titles.value.length) return <p>All done.</p>;
  return (
    <>
      <p aria-live="polite">{titles.value[skipped.value % titles.value.length]}</p>
      <button type="button" onClick={() => skipped.value++}>Something else</button>
    </>
  );
}

export async function openTitles(view: View): Promise<string[]> {
  const reply = await view.fetch(`${view.resourceURL}/rows?done=false`);
  return (reply.data as { title: string }[]).map(({ title }) => title);
}
