import { useLayoutEffect } from "preact/hooks";

/**
 * Calls `poll` at this interval while the page is in sight, and when it comes back into sight. It
 * should wait for a slow reply: asking again would overtake that, and then none would ever show.
 */
export function usePolling(milliseconds: number, poll: () => void): void {
  useLayoutEffect(() => {
    if (!milliseconds) return;
    const pollInSight = () => document.hidden || poll();
    const timer = setInterval(pollInSight, milliseconds);
    document.addEventListener("visibilitychange", pollInSight);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", pollInSight);
    };
  }, [milliseconds]);
}
