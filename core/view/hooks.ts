import { type Context, createContext } from "preact";
import { useContext, useLayoutEffect, useRef } from "preact/hooks";
import { type Values, withPlainNumbers } from "../data/values.ts";
import type { Session } from "../hub/session.ts";
import type { Message, SetData, Update } from "../wire/effects.ts";
import { Ambient } from "./ambient.ts";
import type { View } from "./view.ts";

/** How a component finds its view: on the server, and in the browser. */
export const renderedView: Ambient<View> = new Ambient();
export const ViewContext: Context<View | undefined> = createContext<View | undefined>(undefined);

/** The kinds of message that an island handles itself. For the others the server renders it anew. */
export const handledKinds: WeakMap<View, Set<Message["kind"]>> = new WeakMap();

/** The view that this component is part of. */
export function useView(): View {
  return renderedView.value ?? useContext(ViewContext)!;
}

export function useSession(): Session {
  return useView().session;
}

/** Calls `handle` when another view asks this one to load again. */
export function useUpdate(handle: (params: Values | undefined, update: Update) => void): void {
  useMessages<Update>("update", (update) => handle(update.params, update));
}

/** Calls `handle` when another view hands this one data. `message.data` keeps every decimal. */
export function useSetData(handle: (data: unknown, message: SetData) => void): void {
  useMessages<SetData>("setData", (message) => handle(withPlainNumbers(message.data), message));
}

function useMessages<Kind extends Message>(
  kind: Kind["kind"],
  handle: (message: Kind) => void,
): void {
  const view = useView();
  const latest = useRef(handle);
  latest.current = handle;
  useLayoutEffect(() => {
    handledKinds.set(view, (handledKinds.get(view) ?? new Set()).add(kind));
    return view.page.hub.receive(view.id, (message) => {
      if (message.kind !== kind) return;
      // Outside the sender's call, so that a receiver's fault cannot take the sender down.
      Promise.resolve(message as Kind).then((received) => latest.current(received))
        .catch((error) => view.page.crash?.(view.id, error));
    });
  }, [view]);
}
