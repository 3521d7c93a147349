import type { VNode } from "preact";
import { useView } from "topspin/island";
import type { ServerView } from "topspin/module";
import { datetime, momentOf } from "topspin/types";

/** An instant: in UTC, until the script of `showTimesLocally` has run. */
export function Time({ value }: { value: unknown }): VNode {
  const { lang } = useView().page.info;
  return (
    <time dateTime={momentOf(value)?.date.toJSON()} data-local>
      {datetime.show(value, { lang })} UTC
    </time>
  );
}

/** Only the browser knows the visitor's zone, and an island would be a lot to send for that. */
export function showTimesLocally(view: ServerView): void {
  view.scripts.run(
    "times",
    `for (const time of document.querySelectorAll("time[data-local]")) time.textContent =
      new Date(time.dateTime).toLocaleString(document.documentElement.lang,
        { dateStyle: "medium", timeStyle: "short" })`,
  );
}
