// How all that goes beyond text fields and buttons plugs into a form.

import type { ComponentType } from "preact";
import type { Dialect, Failure, Reply, SetData, Update, Values } from "topspin/island";
import type { Action, Field, FieldTypeName } from "./config.ts";
import type { Edits } from "./state.ts";

/** Made once for each form that needs it. Every part is optional. */
export interface Feature {
  fieldTypes?: Partial<Record<FieldTypeName, FieldType>>;
  /** A value to start with, in place of the field's own preset. */
  preset?(field: Field): unknown;
  /** Draws an action that is no button. */
  Link?: ComponentType<{ action: Action }>;
  /** Drawn after the buttons. */
  Footer?: ComponentType;

  /** On the server: loads what it `reaches` of the HTML's needs; with `posted`, of the post's. */
  preload?(reaches: (url: string) => boolean, posted?: FormData): Promise<unknown>;
  /** In the browser, once hydrated. Its work ends with `signal`. */
  start?(element: HTMLFormElement, signal: AbortSignal): void;
  /** Another view has sent this. `since` is what had been edited by then. */
  receive?(message: Update | SetData, since: Edits): Promise<void>;
  edited?(keys: string[]): void;

  /** A button was pressed, and the fields are about to be checked. It may throw a `Failure`. */
  pressed?(action: Action): void | Promise<void>;
  /** Asks the visitor whether to go on, if this feature has a question about the action. */
  confirm?(action: Action): Promise<boolean> | undefined;
  /** Changes a request before it is encoded. */
  amend?(submission: Submission): void;
  /** An action has succeeded, and the form still holds the record that it ran for. */
  completed?(completion: Completion): void;
  failed?(failure: Failure): Promise<void>;
}

export interface FieldType {
  /** A value as the control holds it. */
  texts(field: Field, value: unknown): string[];
  /** The value of `texts`, in the form that `original` came in. It may throw `Unreadable`. */
  value(field: Field, texts: string[], original: unknown): unknown;
  /** A value for a reader. Default: as text. */
  show?(field: Field, value: unknown): string;
  /** The texts for a service that takes nothing else, if they are not the control's. */
  wireTexts?(texts: string[]): string[];
  /** The texts among a form's data, if that says anything of the field. Default: by its name. */
  posted?(field: Field, data: FormData): string[] | undefined;
  /** Further attributes of its text box, and a unit to stand beside that. */
  input?(field: Field): { unit?: string; [attribute: string]: unknown };
  /** Takes the place of the text box. */
  Control?: ComponentType<ControlProps>;
  /** Whether its controls have labels of their own. A list of them has a legend too. */
  isLabelled?: boolean;
}

export interface ControlProps {
  field: Field;
  /** What every control has, such as its name and its description. */
  attributes: {
    id: string;
    name: string;
    class: string;
    title?: string;
    autocomplete?: string;
    autofocus?: boolean;
    required?: boolean;
    disabled?: boolean;
    "aria-invalid"?: true;
    "aria-describedby"?: string;
  };
  readOnly?: boolean;
}

/** What the fields of one name hold. */
export type Answer = Parameters<Dialect["form"]["value"]>[0] & {
  field: Field;
  /** Whether the visitor has made it differ from what was loaded or preset. */
  isChanged: boolean;
  /** Why the texts stand for no value. */
  problem?: string;
};

/** A request in the making. */
export interface Submission {
  action: Action;
  url: string;
  answers: Answer[];
  /** What is sent, by field name. `undefined` keeps a value of the record out. */
  values: Map<string, unknown>;
  headers: Record<string, string>;
  /** Makes the body, in place of the dialect. */
  encode?(body: Values): FormData;
}

export interface Completion {
  action: Action;
  /** Both are absent if the action made no request. */
  submission?: Submission;
  reply?: Reply;
  /** The reply's data, or else what the action was run with. */
  data: unknown;
  /** What had been edited when it began. */
  since: Edits;
  /** Where to go next. A feature may change it. */
  navto?: string;
}
