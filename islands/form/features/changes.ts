// Runs the `onChange` actions.

import type { Form } from "../state/form.ts";
import { report, run } from "../state/run.ts";
import type { Action } from "../types/config.ts";
import type { Feature } from "../types/feature.ts";

const DELAY_SECONDS = 1;

export default function changes(form: Form): Feature {
  const { followsTyping } = form.view.dialect.form;
  const turns = new Map<Action, AbortController>();
  const due = new Set<Action>();
  let isStarted = false;
  let isTyping = false;
  let ownProblem: string | undefined;

  async function runQuietly(action: Action, signal: AbortSignal): Promise<void> {
    try {
      if (signal.aborted || !form.offers(action) || !form.enables(action)) return;
      await run(form, action, { signal });
      if (signal.aborted || !ownProblem || form.state.problem !== ownProblem) return;
      form.set({ problem: undefined, errors: undefined });
    } catch (error) {
      if (signal.aborted) return;
      report(form, error);
      ownProblem = form.state.problem;
    }
  }

  function schedule(): void {
    const { generation } = form;
    for (const action of due) {
      turns.get(action)?.abort();
      const { signal } = turns.set(action, new AbortController()).get(action)!;
      const seconds = action.delaySeconds ?? (followsTyping ? DELAY_SECONDS : 0);
      // A change to one record must not set off a write of the next.
      const isDue = (): boolean => generation === form.generation || !form.state.draft.record;
      setTimeout(() => isDue() && runQuietly(action, signal), seconds * 1000);
    }
    due.clear();
  }

  return {
    edited(keys) {
      for (const action of form.config.actions) {
        const isWatched = action.watches?.some((key) => keys.includes(key)) ?? true;
        if (action.kind === "onChange" && isWatched) due.add(action);
      }
      if (isStarted && (followsTyping || !isTyping)) schedule();
    },
    start(element, signal) {
      isStarted = true;
      element.addEventListener("input", () => isTyping = true, true);
      element.addEventListener("change", () => {
        isTyping = false;
        schedule();
      });
      signal.addEventListener("abort", () => turns.forEach((turn) => turn.abort()));
      schedule();
    },
  };
}
