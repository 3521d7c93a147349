// The part that visitors see: rendered on the server, then hydrated. This file alone is a module.

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { asText, messageOf, useSetData, useUpdate, useView, type ViewProps } from "topspin/island";
import type { Config } from "../modules/my-module/mod.ts";

export default function MyModule(
  { id, resourceURL, config, data }: ViewProps<Config, unknown>,
): VNode {
  const view = useView();
  const shown = useSignal(data);

  // Another view named this one in its "setData".
  useSetData((handed) => shown.value = handed);

  // Another view named this one in its "update". Without this hook, the server's loader runs again.
  useUpdate(async (params) => {
    try {
      shown.value = (await view.fetch(view.dialect.request("GET", resourceURL, params ?? {}))).data;
    } catch (error) {
      shown.value = messageOf(error);
    }
  });

  // A page may hold several instances, so element ids start with the view's.
  return (
    <p>
      <label for={`${id}Value`}>{config.label}</label>{" "}
      <output id={`${id}Value`}>{asText(shown.value)}</output>
    </p>
  );
}
