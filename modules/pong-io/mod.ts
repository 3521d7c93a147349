import { Failure } from "topspin/island";
import { defineModule } from "topspin/module";
import { loadState, sendInput } from "../../islands/io/service.ts";
import type { IoConfig, IoElement, IoState } from "../../islands/io/types.ts";
import { schema } from "./schema.ts";

/** A control panel: lamps, switches, sliders and graphs at fixed places on a picture. */
export default defineModule<IoConfig, IoState>({
  schema,
  definition: "pong-io",
  async load(view) {
    const state = await loadState(view, view.config);
    if (state.problem) view.notify(state.problem, true);
    return state;
  },
  async submit(view, fields) {
    const { config } = view;
    const element = config.io[Number(fields.get("element") ?? NaN)];
    const value = fields.get("value")?.toString();
    try {
      if (!element?.pos || !takes(element, value)) {
        throw new Failure(view.t("The panel has no such control"));
      }
      await sendInput(view, config, element, value);
      return { outcome: "done" };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const state = await loadState(view, config);
      return { outcome: "failed", data: { ...state, problem: error.message } };
    }
  },
});

function takes({ type, values, min = 0, max = 100 }: IoElement, given?: string): boolean {
  if (type === "Switch") return Boolean(values?.some(({ value }) => value === given));
  if (type === "Poti") return Number(given || NaN) >= min && Number(given) <= max;
  return type === "Button";
}
