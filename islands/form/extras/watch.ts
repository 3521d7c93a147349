import { effect, untracked } from "@preact/signals";
import { asText } from "topspin/island";
import type { Form } from "../form.ts";
import { answersOf, report, run } from "../plain.ts";
import type { Action } from "../types.ts";
import { loadOptions, optionsURL, staleFields } from "./options.ts";

const DELAY_SECONDS = 1;

/** Writes the fields marked `session` to the session map. */
export function remember(form: Form): void {
  const { session } = form.view;
  for (const { field, value } of answersOf(form)) {
    if (field.session && asText(session.get(field.name)) !== asText(value)) {
      session.set(field.name, value);
    }
  }
}

/** In the browser: follows the form's changes until the function that it returns is called. */
export function watch(form: Form, element: HTMLFormElement): () => void {
  const { actions } = form.config;
  const { followsTyping } = form.view.dialect.form;
  const turns = new Map<Action, AbortController>();
  const due = new Set<Action>();
  let isTyping = false;
  let ownProblem: string | undefined;

  async function start(action: Action, signal?: AbortSignal): Promise<void> {
    try {
      if (signal?.aborted || !form.shows(action) || !form.enables(action)) return;
      await run(form, action, { signal });
      if (signal?.aborted || !ownProblem || form.state.problem !== ownProblem) return;
      form.set({ problem: undefined, errors: undefined });
    } catch (error) {
      if (signal?.aborted) return;
      report(form, error);
      ownProblem = form.state.problem;
    }
  }

  function schedule(): void {
    for (const action of due) {
      turns.get(action)?.abort();
      const { signal } = turns.set(action, new AbortController()).get(action)!;
      const seconds = action.delaySeconds ?? (followsTyping ? DELAY_SECONDS : 0);
      setTimeout(() => start(action, signal), seconds * 1000);
    }
    due.clear();
  }

  form.onEdit = (keys) => {
    for (const action of actions) {
      const isWatched = action.watches?.some((key) => keys.includes(key)) ?? true;
      if (action.kind === "onChange" && isWatched) due.add(action);
    }
    if (followsTyping || !isTyping) schedule();
  };
  element.addEventListener("input", () => isTyping = true, true);
  element.addEventListener("change", () => {
    isTyping = false;
    schedule();
    try {
      remember(form);
    } catch (error) {
      report(form, error);
    }
  });

  for (const action of actions) if (form.state.owed?.includes(action.id)) start(action);
  const stopLoading = followOptions(form);
  return () => {
    stopLoading();
    for (const turn of turns.values()) turn.abort();
  };
}

/** Loads options whenever their address changes, be it by an edit or by a loaded record. */
function followOptions(form: Form): () => void {
  const underWay = new Set<string>();
  return effect(() => {
    for (const field of staleFields(form)) {
      const request = `${field.key} ${optionsURL(form, field.source!)}`;
      if (underWay.has(request)) continue;
      underWay.add(request);
      untracked(() => loadOptions(form, field)).finally(() => underWay.delete(request));
    }
  });
}
