import { type Signal, signal } from "@preact/signals";
import { own, type View } from "topspin/island";
import { extras } from "./extras.ts";
import { textsFrom } from "./texts.ts";
import type { Action, Field, FormConfig, FormState, Option } from "./types.ts";

/** One form and what it holds. The server and the browser work on it alike. */
export class Form {
  readonly fields: Field[];
  /** The fields that have a value, as opposed to labels, links and lines. */
  readonly inputs: Field[];
  /** Counts loads, so that only the latest fills the form. */
  loads = 0;
  /** Told the keys of the fields that the visitor has changed. */
  onEdit?: (keys: string[]) => void;
  readonly #state: Signal<FormState>;

  constructor(readonly view: View, readonly config: FormConfig, state: FormState = { typed: {} }) {
    this.fields = config.groups.flatMap(({ columns }) => columns.flatMap(({ fields }) => fields));
    this.inputs = this.fields.filter(({ type }) => !/label|link|separator/.test(type));
    this.#state = signal(state);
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

  options({ key, options = [] }: Field): Option[] {
    return own(this.state.loaded ?? {}, key)?.options ?? options;
  }

  /** The value that a field has until the visitor changes it. */
  given({ name, session, preset, type, keepsPreset }: Field): unknown {
    const { view } = this;
    const loaded = own(this.state.record ?? {}, name);
    if (loaded !== undefined) {
      return type === "checkbox" ? view.dialect.form.ticksIn(loaded) : loaded;
    }
    if (type === "password" && !keepsPreset && !view.dialect.form.presetsPasswords) return;
    return (session ? view.session.get(name) : undefined) ?? preset;
  }

  /** A field's text, or the values of what is chosen in it. */
  texts(field: Field): string[] {
    return own(this.state.typed, field.key) ??
      textsFrom(field, this.given(field), this.options(field));
  }

  shows({ showIf }: Field | Action): boolean {
    return !showIf || extras!.meets(this, showIf);
  }

  enables({ enableIf, disabled }: Field | Action): boolean {
    return enableIf ? extras!.meets(this, enableIf) : !disabled;
  }
}
