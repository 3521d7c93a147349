// What a panel asks of its service, on the server and in the browser alike.

import { Failure, isValues, jsonRequest, own, valueAt, type View } from "topspin/island";
import type { IoConfig, IoElement, IoState } from "./types.ts";

/** An address that fails leaves its elements without values, and the others as they are. */
export async function loadState(view: View, { dataURL, io }: IoConfig): Promise<IoState> {
  let problem: string | undefined;
  const load = async (url?: string): Promise<unknown> => {
    try {
      return url && (await view.fetch(view.url(url))).json();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      problem = error.message;
    }
  };
  const urls = [...new Set(io.flatMap((element) => element.dataURL || []))];
  const [reply, ...replies] = await Promise.all([dataURL, ...urls].map(load));
  const byURL = Object.fromEntries(urls.map((url, index) => [url, replies[index]]));
  return { reply, own: byURL, problem };
}

/** The service answers with the whole state. Any other answer gives `undefined`. */
export async function sendInput(
  view: View,
  config: IoConfig,
  { id, type, dataURL }: IoElement,
  given?: string,
): Promise<unknown> {
  const url = config.dataURL || dataURL;
  if (!url) throw new Failure(`Cannot send "${id}": the panel has no "dataURL"`);
  const value = type === "Poti" ? Number(given) : type === "Switch" ? given : undefined;
  const { data } = await view.fetch(jsonRequest("POST", view.url(url), { id, value, type }));
  return isValues(data) ? data : undefined;
}

export function readingOf(state: IoState, element: IoElement): { entry: unknown; value: unknown } {
  const { id, data, dataURL } = element;
  const reply = dataURL ? own(state.own ?? {}, dataURL) : state.reply;
  const byId = id ? valueAt(reply, id) : undefined;
  const entry = data
    ? valueAt(reply, data) ?? valueAt(byId, data)
    : byId ?? (dataURL ? reply : undefined);
  return { entry, value: isValues(entry) ? entry.value : entry };
}
