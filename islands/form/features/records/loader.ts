import {
  Failure,
  inTurn,
  isValues,
  type SetData,
  type Update,
  valueAt,
  type Values,
} from "topspin/island";
import { answersOf, passedValues, placeholderValues } from "../../state/answers.ts";
import type { Form } from "../../state/form.ts";
import { missing } from "../../state/request.ts";
import { NO_MESSAGES, report, run, type RunOptions } from "../../state/run.ts";
import type { Action } from "../../types/config.ts";
import type { Edits } from "../../types/state.ts";
import { type Fetched, fetchRecord, initSource, type Source, updateSource } from "./fetch.ts";
import { keyOf, merge, refresh, replace } from "./fill.ts";

/** Loads a form's records, so that a reply that comes late never takes the place of a newer one. */
export class Loader {
  /** Counts the form's writes. A reply that one has overtaken may be out of date. */
  writes = 0;
  #loads = 0;
  #reloads = 0;

  constructor(private readonly form: Form) {}

  /** Gives up on the record that is on its way. */
  cancel(): void {
    this.#loads++;
  }

  /** Answers an update that names a record. */
  async load(params: Values, cause: Update, since: Edits): Promise<void> {
    const { form } = this;
    const turn = ++this.#loads;
    await this.#reporting(() => turn === this.#loads, async () => {
      const fetched = await this.#fetch(updateSource(form, params));
      if (turn !== this.#loads) return;
      const data = jsonOf(fetched);
      if (!fetched.record) throw new Failure(form.view.t("Nothing was found"));
      form.set({ ...NO_MESSAGES, params });
      replace(form, fetched, since);
      if (cause.pressed) reveal(form);
      await afterUpdate(form, { cause, received: params, data });
    });
  }

  /** Answers a `setData`. */
  take({ data, pressed }: SetData, since: Edits): void {
    const { form } = this;
    this.cancel();
    form.set({ ...NO_MESSAGES, params: undefined });
    replace(form, { record: recordIn(form, data) }, since);
    if (pressed) reveal(form);
  }

  /** Loads what the form was last loaded with, or else its `onInit`. Every change stays. */
  async reload(cause?: Update): Promise<void> {
    const { form } = this;
    const { params } = form.state;
    const inits = params ? [] : form.config.actions.filter(({ kind }) => kind === "onInit");
    const isCurrent = this.#reloadTurn();
    await this.#reporting(isCurrent, async () => {
      if (inits.length) return await this.#init(inits, isCurrent, cause);
      if (!cause) return;
      const source = this.#source() ?? updateSource(form, {});
      const fetched = await this.#fetch(source);
      if (!isCurrent()) return;
      const data = jsonOf(fetched);
      // Asked for nothing in particular, a resource lists its rows, and none of them is meant.
      const isRecord = !Array.isArray(data) &&
        form.fields.some(({ name, map = name }) =>
          [name, map].some((path) => valueAt(fetched.record, path) !== undefined)
        );
      if (params || isRecord || keyOf(form, source.asked)) refreshWith(form, fetched);
      await afterUpdate(form, { cause, received: params, data });
    });
  }

  /** The form's record as the service has it now, if it can be had. */
  async current(): Promise<Fetched | undefined> {
    const { form } = this;
    const isCurrent = this.#reloadTurn();
    try {
      const init = form.config.actions.find(({ kind }) => kind === "onInit");
      const source = this.#source() ?? (init && initSource(form, init));
      const fetched = source && await this.#fetch(source);
      return isCurrent() && fetched?.record && isHeld(form, fetched.record) ? fetched : undefined;
    } catch {
      return undefined;
    }
  }

  async #init(actions: Action[], isCurrent: () => boolean, cause?: Update): Promise<void> {
    const { form } = this;
    const { view, config: { key, dataDocSubPath } } = form;
    let options: RunOptions = {};
    for (const action of actions) {
      const source = initSource(form, action);
      const fetched = await this.#fetch(source);
      if (!isCurrent()) return;
      const { reply, record } = fetched;
      const found = valueAt(reply.exactData, dataDocSubPath);
      const isAsked = action.query || Object.keys(source.asked).some((name) => name !== "layout");
      if (key && !isAsked && Array.isArray(found) && found.length > 1) throw missing(form, key);
      if (action !== actions[0]) merge(form, record ?? {}, {});
      else if (record) refreshWith(form, fetched);
      else if (keyOf(form, source.asked)) throw new Failure(view.t("Nothing was found"));
      if (view.dialect.form.initIsAction) {
        const answers = answersOf(form);
        const outcome = { reply, params: passedValues(form, answers), cause };
        view.react(action, outcome, placeholderValues(answers));
      }
      options = { cause, received: source.query, data: reply.exactData };
    }
    await afterUpdate(form, options);
  }

  /** Where the held record is, unless `onInit` has loaded it. */
  #source(): Source | undefined {
    const { form } = this;
    const { config: { key = "", recordURL }, state: { params, draft: { record } } } = form;
    const held = keyOf(form, record) ? { [key]: valueAt(record, key) } : {};
    const source = params ? updateSource(form, params) : undefined;
    if (source) return { ...source, asked: { ...source.asked, ...held } };
    return recordURL && record && updateSource(form, record) || undefined;
  }

  /** Waits for the page's writes to that record, and asks again if the form makes one meanwhile. */
  async #fetch(source: Source): Promise<Fetched> {
    const { form } = this;
    const key = keyOf(form, source.asked) || keyOf(form, form.state.draft.record);
    while (true) {
      const { writes } = this;
      await inTurn(form.view, [key], () => Promise.resolve());
      const fetched = await fetchRecord(form, source);
      if (writes === this.writes) return fetched;
    }
  }

  #reloadTurn(): () => boolean {
    const [turn, generation] = [++this.#reloads, this.form.generation];
    return () => turn === this.#reloads && generation === this.form.generation;
  }

  async #reporting(isCurrent: () => boolean, work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (isCurrent()) report(this.form, error);
    }
  }
}

/** The record in data that was handed over. A list counts as its first item. */
export function recordIn({ config }: Form, data: unknown): Values | undefined {
  const [record] = [valueAt(data, config.dataDocSubPath)].flat();
  return isValues(record) ? record : undefined;
}

function isHeld(form: Form, record: Values): boolean {
  const held = keyOf(form, form.state.draft.record);
  return !held || held === keyOf(form, record);
}

/** What was typed into one record never moves to another. */
function refreshWith(form: Form, fetched: Fetched): void {
  if (!fetched.record) return;
  if (isHeld(form, fetched.record)) refresh(form, fetched);
  else if (!form.inputs.some((field) => form.isChanged(field))) {
    replace(form, fetched, form.state.draft.edits);
  }
}

/** A page of HTML is a failure, where an empty reply is merely a record with nothing in it. */
function jsonOf({ reply }: Fetched): unknown {
  return reply.text.trim() ? reply.exactJson() : {};
}

/** Runs the `afterUpdate` actions. Showing a page never writes, so the server leaves those out. */
async function afterUpdate(form: Form, options: RunOptions): Promise<void> {
  for (const action of form.config.actions) {
    if (action.kind !== "afterUpdate" || !form.offers(action)) continue;
    if (globalThis.document || (action.method ?? "GET") === "GET") await run(form, action, options);
    else form.set({ owed: [...form.state.owed ?? [], action.id] });
  }
}

/** A press must be seen to fill a form that is off the screen, unless the visitor is typing. */
function reveal(form: Form): void {
  if (!globalThis.document || document.activeElement?.matches("input, select, textarea")) return;
  document.getElementById(form.idOf("PongFormDiv"))?.scrollIntoView({ block: "nearest" });
}
