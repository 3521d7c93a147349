import type { ComponentType, VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { ConfigError } from "../config/problem.ts";
import { stringifyForScript, stringifyJson } from "../data/json.ts";
import { textsFor } from "../i18n/for_browser.ts";
import type { Place } from "../layout/tree.ts";
import { OutputView } from "../ui/output.tsx";
import { ViewProblem } from "../ui/problem.tsx";
import type { ViewBoot } from "../view/boot.ts";
import { renderedView } from "../view/hooks.ts";
import { pageURL, QueryKey } from "../view/query.ts";
import type { View, ViewProps } from "../view/view.ts";
import { Failure } from "../wire/failure.ts";
import { UnknownType, type ViewLoad } from "./view_load.ts";
import type { Visit } from "./visit.ts";

export interface RenderedView {
  html: string;
  boot: ViewBoot;
  /** `boot`, for a script element. */
  bootJson: string;
  /** The author's scripts, as markup. */
  scripts: string;
}

const COMPONENT_FOR: Partial<Record<Place, "Header" | "Footer" | "Dialog">> = {
  header: "Header",
  footer: "Footer",
  dialog: "Dialog",
};

/** Each view is rendered on its own, so that one that throws takes nothing else with it. */
export function renderView(visit: Visit, load: ViewLoad): RenderedView {
  const { state, view, slot, entry } = load;
  const boot: ViewBoot = {
    id: slot.id,
    resourceURL: view.resourceURL,
    inGrid: slot.place === "view" || undefined,
    reloads: entry?.module.load && true,
  };
  const rendered = (content: VNode, more?: Partial<ViewBoot>, isPure = false): RenderedView => {
    const whole = { ...boot, ...more };
    const bootJson = stringifyForScript(whole);
    const render = () => renderIn(view, content);
    // An island's props are in its boot.
    const inputs = () =>
      bootJson + (whole.island ? "" : stringifyJson([slot.type, slot.place, content.props]));
    return {
      html: isPure ? visit.portal.markup.get(view, inputs(), render) : render(),
      boot: whole,
      bootJson,
      scripts: state.status === "ready" ? view.scripts.markup : "",
    };
  };
  try {
    switch (state.status) {
      case "failed":
        throw state.error;
      case "loading":
        return rendered(<Loading view={view} canWait />, { late: true });
      case "asleep":
        return rendered(<Loading view={view} />, { late: true, asleep: true });
      case "needs":
        return rendered(<Loading view={view} />, { needs: state.request });
      case "shown":
        return rendered(<OutputView output={state.output} />);
      case "ready": {
        const { Component, island, isPure } = componentOf(visit, load, state.props);
        const { refreshSeconds, liveURL, inbox } = view;
        const live = liveURL ? { url: liveURL, messages: Object.values(inbox) } : undefined;
        const callback = slot.callback ? true : undefined;
        const texts = island &&
          textsFor(visit.page.info.texts, visit.portal.assets, island.file, island);
        const content = <Component {...state.props} />;
        return rendered(content, { island, texts, refreshSeconds, live, callback }, isPure);
      }
    }
  } catch (error) {
    return { ...rendered(problemFor(visit, view, error)), scripts: "" };
  }
}

export function renderIn(view: View, content: VNode): string {
  return renderedView.during(view, () => renderToString(content));
}

function componentOf(
  { portal }: Visit,
  { entry, slot }: ViewLoad,
  { config, data }: ViewProps<unknown, unknown>,
): {
  Component: ComponentType<ViewProps<unknown, unknown>>;
  island?: ViewBoot["island"];
  isPure?: boolean;
} {
  const { module, type } = entry!;
  const key = COMPONENT_FOR[slot.place];
  const isPure = entry!.isPure && !entry!.island;
  if (key && module[key]) return { Component: module[key], isPure };
  const owner = portal.registry.islandOf(entry!);
  if (owner) {
    const file = portal.assets.islandFile(owner.type);
    return {
      Component: owner.island!.default,
      island: { file, params: slot.params, config, data },
      isPure: owner.isPure,
    };
  }
  if (module.View) return { Component: module.View, isPure };
  // A frame button may stand without a dialog.
  if (slot.place === "dialog" && module.Button) return { Component: () => null };
  throw new Error(`Cannot show "${type}" here: it has no island and no ${key ?? "View"} component`);
}

function problemFor({ portal: { site }, page }: Visit, view: View, error: unknown): VNode {
  if (error instanceof UnknownType) return <p class="notice">{error.message}</p>;
  if (error instanceof Failure) return <ViewProblem message={view.t(error.message)} />;
  const details = detailsOf(error);
  site.log({ level: "error", layout: page.info.layout, view: view.id, message: details });
  const message = view.t("This view cannot be shown");
  return <ViewProblem message={message} details={site.development ? details : undefined} />;
}

export function detailsOf(error: unknown): string {
  if (error instanceof ConfigError) return error.message;
  return error instanceof Error
    ? (error.stack ?? error.message).split("\n", 4).join("\n")
    : String(error);
}

function Loading({ view, canWait }: { view: View; canWait?: boolean }): VNode {
  const { info, search } = view.page;
  const waitURL = pageURL(info.base, search.value, { [QueryKey.wait]: 1 });
  return (
    <div class="loading" role="status">
      <p>{view.t("Loading…")}</p>
      <noscript>
        {canWait ? <a href={waitURL}>{view.t("Wait for it")}</a> : view.t("This needs JavaScript")}
      </noscript>
    </div>
  );
}
