import { type Layout, sleepingViews, type Slot, slotsOf } from "../layout/tree.ts";
import type { Submitted } from "../modules/definition.ts";
import type { Relayed } from "../view/boot.ts";
import type { Effect } from "../wire/effects.ts";
import { Failure } from "../wire/failure.ts";
import { withBroughtRows } from "./brought_rows.ts";
import { loadLayout } from "./load_layout.ts";
import { ViewLoad } from "./view_load.ts";
import type { Visit } from "./visit.ts";

/** More than any cascade needs; it ends views that hand each other data for ever. */
const MAX_LOADS_OF_A_VIEW = 10;

/** The view that has just been handed a form, with what came of it. */
interface Posted {
  load: ViewLoad;
  submitted?: Submitted<unknown>;
}

/** All the views of a page, loading side by side and hearing from each other through the hub. */
export class PageLoad {
  readonly views: ReadonlyMap<string, ViewLoad>;

  /** The page that a visit asks for, with none of its views loaded yet. */
  static async open(visit: Visit, relayed?: readonly Relayed[]): Promise<PageLoad> {
    const loads = new Map<Slot, ViewLoad>();
    const loadOf = (slot: Slot) => {
      if (!loads.has(slot)) loads.set(slot, new ViewLoad(visit, slot, relayed));
      return loads.get(slot)!;
    };
    const importModules = (layout: Layout) =>
      visit.portal.registry.import(slotsOf(layout).map(({ type }) => type));
    const written = await loadLayout(visit);
    await importModules(written);
    const layout = await withBroughtRows(visit, written, loadOf);
    if (layout !== written) await importModules(layout);
    return new PageLoad(visit, layout, slotsOf(layout).map(loadOf));
  }

  private constructor(readonly visit: Visit, readonly layout: Layout, loads: ViewLoad[]) {
    this.views = new Map(loads.map((load) => [load.slot.id, load]));
    for (const { slot, view } of loads) {
      visit.slots.set(slot.id, slot);
      visit.page.hub.resources.set(slot.id, slot.place === "view" ? view.resourceURL : undefined);
    }
    // What the views keep in the URL is not part of the query that modules and backends see.
    const { query } = visit.page.info;
    for (const key of Object.keys(query)) {
      if (key.includes(".") && loads.some(({ slot }) => key.startsWith(`${slot.id}.`))) {
        delete query[key];
      }
    }
  }

  /** Loads the views that are in sight, and only configures those in closed, lazy tabs. */
  async show(seconds: number, posted?: Posted): Promise<void> {
    for (const { id } of sleepingViews(this.layout, this.visit.page.info.query)) {
      const load = this.views.get(id)!;
      load.isAsleep = load !== posted?.load;
    }
    await this.run([...this.views.values()], seconds, posted);
  }

  /** Loads the given views until all have settled, or for `seconds` at most. */
  async run(loads: readonly ViewLoad[], seconds: number, posted?: Posted): Promise<void> {
    const { promise: finished, resolve: finish } = Promise.withResolvers<void>();
    const finishIfSettled = () => {
      if (loads.every(({ state }) => state.status !== "loading")) finish();
    };
    const stops = loads.map((load) => {
      let loadCount = 0;
      let isListening = false;
      const stop = this.visit.page.hub.receive(load.slot.id, (message) => {
        if (load.receive(message) && isListening && ++loadCount < MAX_LOADS_OF_A_VIEW) load.load();
      });
      isListening = true;
      load.onSettled = finishIfSettled;
      if (load.state.status === "loading") {
        load.load(load === posted?.load ? posted.submitted : undefined);
      }
      return stop;
    });
    const deadline = setTimeout(finish, seconds * 1000);
    finishIfSettled();
    await finished;
    clearTimeout(deadline);
    for (const stop of stops) stop();
  }

  /** Why the page has nothing to show: what it is about is missing, or not for this visitor. */
  subjectFailure(): Failure | undefined {
    for (const { entry, state } of this.views.values()) {
      const error = entry?.module.isSubject && state.status === "failed" && state.error;
      if (error instanceof Failure && [401, 403, 404].includes(error.status ?? 0)) return error;
    }
  }

  /** The messages that no loader among `loaded` has seen to, which the browser must deliver. */
  effectsLeft(loaded: readonly ViewLoad[]): Effect[] {
    const { hub } = this.visit.page;
    return [...this.views.values()].flatMap((load) => {
      const { state, entry, slot } = load;
      const wasSeen = loaded.includes(load) &&
        (state.status === "shown" || (state.status === "ready" && entry?.module.load));
      return wasSeen ? [] : hub.inbox(slot.id).peek();
    });
  }
}
