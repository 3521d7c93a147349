import { type Signal, signal } from "@preact/signals";
import { own, valueAt, type View, withEdits } from "topspin/island";
import type { Action, Condition, Field, FormConfig } from "../types/config.ts";
import type { Feature, FieldType } from "../types/feature.ts";
import type { Edits, FormState } from "../types/state.ts";
import { isSame, TEXT } from "./text_type.ts";

export type FeatureFactory = (form: Form) => Feature;

/** One form and what it holds. The server and the browser work on it alike. */
export class Form {
  readonly fields: Field[];
  /** The fields that have a value, as opposed to labels, links, lines and computed values. */
  readonly inputs: Field[];
  /** Goes up whenever the form takes another record or starts over. A late reply can tell by it. */
  generation = 0;
  readonly #features = new Map<FeatureFactory, Feature>();
  readonly #state: Signal<FormState>;
  #running?: { element: HTMLFormElement; end: AbortController };

  constructor(
    readonly view: View,
    readonly config: FormConfig,
    features: FeatureFactory[],
    state: FormState = { draft: { edits: {} } },
  ) {
    this.fields = config.groups.flatMap(({ columns }) => columns.flatMap(({ fields }) => fields));
    this.inputs = this.fields
      .filter(({ type, computed }) => !computed && !/label|link|separator/.test(type));
    this.#state = signal(state);
    for (const factory of features) this.use(factory);
  }

  get features(): Feature[] {
    return [...this.#features.values()];
  }

  /** Plugs a feature in, unless it is there already. */
  use(factory: FeatureFactory): Feature {
    if (!this.#features.has(factory)) {
      const feature = factory(this);
      this.#features.set(factory, feature);
      if (this.#running) feature.start?.(this.#running.element, this.#running.end.signal);
    }
    return this.#features.get(factory)!;
  }

  /** In the browser: starts its features, and those that it gets later. */
  start(element: HTMLFormElement): void {
    const { end } = this.#running = { element, end: new AbortController() };
    for (const feature of this.features) feature.start?.(element, end.signal);
  }

  stop(): void {
    this.#running?.end.abort();
  }

  get state(): FormState {
    return this.#state.value;
  }

  set(changes: Partial<FormState>): void {
    this.#state.value = { ...this.#state.peek(), ...changes };
  }

  /** The id of one of its elements, as PoNG names them. */
  idOf(suffix: string): string {
    return `${this.view.id}Content${suffix}`;
  }

  typeOf({ type }: Field): FieldType {
    return this.features.map(({ fieldTypes }) => fieldTypes?.[type]).find(Boolean) ?? TEXT;
  }

  /** The record's value, if it has one. */
  loaded({ name }: Field): unknown {
    return valueAt(this.state.draft.record, name);
  }

  /** The value that a field has until the visitor changes it. */
  given(field: Field): unknown {
    const loaded = this.loaded(field);
    return loaded === undefined ? this.#preset(field) : loaded;
  }

  /** A field's text, or the values of what is chosen in it. */
  texts(field: Field): string[] {
    return own(this.state.draft.edits, field.key) ?? this.#givenTexts(field);
  }

  /** An edit that has led back to the given value is no change. */
  isChanged(field: Field): boolean {
    const edit = own(this.state.draft.edits, field.key);
    return edit !== undefined && !isSame(edit, this.#givenTexts(field));
  }

  /** Changes fields as the visitor would. What was wrong with them no longer stands. */
  edit(edits: Edits): void {
    const keys = Object.keys(edits);
    if (!keys.length) return;
    this.set({ draft: withEdits(this.state.draft, edits), success: undefined });
    if (this.state.errors) {
      const errors = { ...this.state.errors };
      for (const { key, name } of this.inputs) if (keys.includes(key)) delete errors[name];
      this.set(Object.keys(errors).length ? { errors } : { errors: undefined, problem: undefined });
    }
    for (const feature of this.features) feature.edited?.(keys);
  }

  shows({ showIf = [] }: Field | Action): boolean {
    return this.#meets(showIf);
  }

  /** Whether an action is on show, and within the visitor's rights. */
  offers(action: Action): boolean {
    return this.shows(action) && !this.state.forbidden?.includes(action.id);
  }

  enables({ enableIf, disabled }: Field | Action): boolean {
    return enableIf ? this.#meets(enableIf) : !disabled;
  }

  /** Whether a field is beyond change, be it by the visitor or by a script. */
  isLocked(field: Field): boolean {
    const { key, locksKey } = this.config;
    return Boolean(this.state.isReadOnly) ||
      (Boolean(locksKey) && field.name === key && (this.loaded(field) ?? "") !== "");
  }

  #givenTexts(field: Field): string[] {
    return this.typeOf(field).texts(field, this.given(field));
  }

  #preset(field: Field): unknown {
    const { type, keepsPreset, preset } = field;
    if (type === "password" && !keepsPreset && !this.view.dialect.form.presetsPasswords) return;
    return this.features.reduce<unknown>(
      (found, { preset }) => found ?? preset?.(field),
      undefined,
    ) ?? preset;
  }

  /** A field that is not shown counts as empty. */
  #meets(conditions: Condition[]): boolean {
    return conditions.every(({ keys, texts }) => {
      const found = this.fields.filter((field) => keys.includes(field.key) && this.shows(field))
        .flatMap((field) => this.texts(field));
      return texts.some((text) =>
        typeof text === "boolean" ? text === found.some(Boolean) : found.includes(text)
      );
    });
  }
}
