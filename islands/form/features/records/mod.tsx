// Loading a record into the form, and keeping it in step with the service.

import { type Failure, isConflict, isValues, valueAt, type Values } from "topspin/island";
import type { Form } from "../../state/form.ts";
import { isOwnId, report, run } from "../../state/run.ts";
import type { Feature } from "../../types/feature.ts";
import { keyOf, merge, rebase, refresh } from "./fill.ts";
import { RecordFooter } from "./footer.tsx";
import { Loader, recordIn } from "./loader.ts";
import { Unsaved } from "./unsaved.ts";
import { amendWrite, isOfRecord, takeWritten } from "./writes.ts";

export default function records(form: Form): Feature {
  const loader = new Loader(form);
  const unsaved = new Unsaved(form);
  const isHeld = (record: unknown): boolean =>
    keyOf(form, record) !== "" && keyOf(form, record) === keyOf(form, form.state.draft.record);

  /** Takes over what someone else has saved, so that a second try overwrites only what was typed. */
  async function resolveConflict({ data }: Failure): Promise<void> {
    const current = valueAt(data, "current");
    if (isValues(current)) {
      return rebase(form, { record: { ...form.state.draft.record, ...current } });
    }
    const problem = form.view.t("Nothing was saved. Someone else has changed this record");
    form.set({ problem });
    const stored = await loader.current();
    if (!stored) return;
    rebase(form, stored);
    form.set({ problem: `${problem}. ${form.view.t("Check it, and try again")}` });
  }

  return {
    Footer: () => <RecordFooter form={form} />,

    start(_element, signal) {
      unsaved.guardPage(signal);
      for (const action of form.config.actions) {
        if (!form.state.owed?.includes(action.id) || !form.enables(action)) continue;
        run(form, action).catch((error) => report(form, error));
      }
    },

    async receive(message, since) {
      const isUpdate = message.kind === "update";
      const subject: Values | undefined = isUpdate ? message.params : recordIn(form, message.data);
      if (isUpdate && !subject) return await loader.reload(message);
      if (unsaved.exists) {
        // News of the record that is being edited is no reason to ask.
        if (!message.pressed && isHeld(subject)) {
          if (!isUpdate) return refresh(form, { record: subject });
          form.set({ params: subject });
          return await loader.reload(message);
        }
        if (!await unsaved.allows(message)) return;
      }
      if (isUpdate) await loader.load(subject!, message, since);
      else loader.take(message, since);
    },

    pressed({ reset, method }) {
      if (reset && !method) loader.cancel();
    },

    amend(submission) {
      if (submission.action.success) loader.writes++;
      amendWrite(form, submission);
    },

    completed({ action, submission, reply, data, since }) {
      if (action.success) unsaved.saved = since;
      if (action.success && !action.reset && isOfRecord(form, submission!.answers)) {
        const isWhole = takeWritten(form, submission!, reply!, since);
        if (!isWhole && action.saves && globalThis.document) {
          loader.current().then((stored) => stored && refresh(form, stored));
        }
      }
      for (const { resId, dataDocSubPath } of action.setData ?? []) {
        const record = isOwnId(form, resId) && recordIn(form, valueAt(data, dataDocSubPath));
        if (record) merge(form, record, since);
      }
    },

    async failed(failure) {
      if (isConflict(failure) && form.state.draft.record) await resolveConflict(failure);
    },
  };
}
