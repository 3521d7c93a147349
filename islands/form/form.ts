import { type Signal, signal } from "@preact/signals";
import { own, type View } from "topspin/island";
import { textsFrom } from "./texts.ts";
import type { Action, Condition, Field, FormConfig, FormState, Option } from "./types.ts";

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
    if (loaded !== undefined) return loaded;
    if (type === "password" && !keepsPreset && !view.dialect.form.presetsPasswords) return;
    return (session ? view.session.get(name) : undefined) ?? preset;
  }

  /** A field's text, or the values of what is chosen in it. */
  texts(field: Field): string[] {
    return own(this.state.typed, field.key) ??
      textsFrom(field, this.given(field), this.options(field));
  }

  shows({ showIf }: Field | Action): boolean {
    return this.#meets(showIf);
  }

  enables({ enableIf, disabled }: Field | Action): boolean {
    return enableIf ? this.#meets(enableIf) : !disabled;
  }

  /** A field that is not shown counts as empty. */
  #meets(conditions: Condition[] = []): boolean {
    return conditions.every(({ keys, texts }) => {
      const found = this.inputs.filter((field) => keys.includes(field.key) && this.shows(field))
        .flatMap((field) => this.texts(field));
      return texts.some((text) => text === found.some(Boolean) || found.includes(text as string));
    });
  }
}
