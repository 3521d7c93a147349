// Fills the placeholders of `navto`, so that saving a new record can open it.

import { asText, fillURL, placeholdersIn, valueAt } from "topspin/island";
import { placeholderValues } from "../state/answers.ts";
import type { Form } from "../state/form.ts";
import type { Action } from "../types/config.ts";
import type { Feature } from "../types/feature.ts";

export default function nextPage({ view, config }: Form): Feature {
  const { keyInReply: key = "id", dataDocSubPath } = config;
  /** The action that has saved what the form holds. The next page may be slow to come. */
  let saved: Action | undefined;
  return {
    confirm: (action) => action === saved ? Promise.resolve(false) : undefined,
    edited: () => saved = undefined,
    completed(completion) {
      const { action, navto, reply, data, submission } = completion;
      if (!navto || !reply) return;
      const records = [valueAt(data, dataDocSubPath), data, valueAt(data, "data")].flat();
      // A 201 may name the new record in its `Location` alone.
      const location = reply.headers.get("location")?.match(/([\w-]+)\/?$/)?.[1];
      const lookup = (name: string): unknown =>
        [
          ...records.map((record) => valueAt(record, name)),
          view.lookup(placeholderValues(submission!.answers))(name),
          name === key ? location : undefined,
        ].find(asText);
      const lacksKey = placeholdersIn(navto).includes(key) && lookup(key) === undefined;
      completion.navto = lacksKey ? undefined : fillURL(navto, lookup);
      if (action.saves && !action.reset && !lacksKey) saved = action;
    },
  };
}
