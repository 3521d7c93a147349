// The question before a delete, which names the record and what goes with it, and Undo after it.

import { signal } from "@preact/signals";
import { asText, Failure, isAbsolute, UNDO_HEADER } from "topspin/island";
import { confirmDelete } from "../../record/delete.ts";
import { answersOf, placeholderValues } from "../state/answers.ts";
import type { Form } from "../state/form.ts";
import { demandPath, missing, urlOf } from "../state/request.ts";
import { report } from "../state/run.ts";
import type { Action } from "../types/config.ts";
import type { Feature } from "../types/feature.ts";

/** How a service that is no collection says that it has no such address. */
const UNKNOWN_ADDRESS = [400, 403, 405, 422, 501];

export default function deletion(form: Form): Feature {
  const { view, config: { key: keyName } } = form;
  const undoable = signal<{ url: string; action: Action }>();

  async function ask(action: Action): Promise<boolean> {
    const values = placeholderValues(answersOf(form));
    const key = keyName ? asText(values[keyName]) : "";
    if (keyName && !key) throw missing(form, keyName);
    demandPath(form, action.url, values);
    const title = titleOf(form) || key;
    try {
      return await confirmDelete(view, addressOf(urlOf(form, action, values), key), title);
    } catch (error) {
      if (!(error instanceof Failure) || !UNKNOWN_ADDRESS.includes(error.status!)) throw error;
      return await confirmDelete(view, undefined, title);
    }
  }

  async function undo(): Promise<void> {
    const { url, action: { update } } = undoable.value!;
    undoable.value = undefined;
    try {
      await view.fetch({ method: "POST", url });
      form.set({ success: view.t("Restored") });
      view.react({ update }, {});
    } catch (error) {
      report(form, error);
    }
  }

  return {
    confirm: (action) => action.confirms ? ask(action) : undefined,
    completed({ action, reply }) {
      const url = reply?.headers.get(UNDO_HEADER);
      undoable.value = url && globalThis.document ? { url, action } : undefined;
    },
    Footer: () =>
      undoable.value && form.state.success
        ? (
          <p>
            <button type="button" onClick={undo}>{view.t("Undo")}</button>
          </p>
        )
        : null,
  };
}

/** As the record was loaded: that is what will be deleted, whatever has been typed since. */
function titleOf(form: Form): string {
  const texts = form.fields.filter(({ type, hidden }) => /^(text|email)$/.test(type) && !hidden)
    .map((field) => form.loaded(field) ?? form.texts(field)[0]);
  return asText([form.state.draft.record?._title, ...texts].find(asText));
}

/** Where a collection has the record that a delete at `url` is about. */
function addressOf(url: string, key: string): string | undefined {
  if (!key || isAbsolute(url)) return undefined;
  const path = url.replace(/\/?(\?.*)?$/, "");
  const segment = `/${encodeURIComponent(key)}`;
  return path.endsWith(segment) ? path : path.replace(/(\/rows)?$/, () => `/rows${segment}`);
}
