import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import {
  type SetData,
  type Update,
  useSetData,
  useUpdate,
  useView,
  type ViewProps,
} from "topspin/island";
import { FormView } from "./form/components/form_view.tsx";
import { loadFeatures } from "./form/features/mod.ts";
import { type FeatureFactory, Form } from "./form/state/form.ts";
import { report } from "./form/state/run.ts";
import type { FormConfig } from "./form/types/config.ts";
import type { FormState } from "./form/types/state.ts";

export function prepare({ config, data }: ViewProps<FormConfig, FormState>) {
  return loadFeatures(data.draft.record ? [...config.features, "records"] : config.features);
}

export default function FormIsland(
  { config, data, prepared }: ViewProps<FormConfig, FormState, FeatureFactory[]>,
): VNode {
  const view = useView();
  const form = useMemo(() => new Form(view, config, prepared!, data), [view]);
  useLayoutEffect(() => {
    form.start(document.getElementById(form.idOf("PongFormFrm")) as HTMLFormElement);
    return () => form.stop();
  }, [form]);

  // Any form can be handed a record, but most never are.
  async function receive(message: Update | SetData): Promise<void> {
    const since = form.state.draft.edits;
    try {
      const [records] = await loadFeatures(["records"]);
      await form.use(records).receive!(message, since);
    } catch (error) {
      report(form, error);
    }
  }
  useUpdate((_, update) => receive(update));
  useSetData((_, message) => receive(message));
  return <FormView form={form} />;
}
