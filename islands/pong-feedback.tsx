import type { VNode } from "preact";
import { useView } from "topspin/island";

/** The latest status lines of the page's views, for the footer. Each fades after a while. */
export default function Feedback(): VNode {
  const notices = useView().page.hub.notices.value;
  return (
    <div role="log">
      {notices.map((notice) => (
        <p key={notice} class={notice.failed ? "failed" : undefined}>{notice.text}</p>
      ))}
    </div>
  );
}
