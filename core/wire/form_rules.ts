import type { Values } from "../data/values.ts";

/** What the fields of one name hold. */
export interface Answer {
  /** `flag` is a lone checkbox, `ticks` are named ones, `choices` a select with `multiple`. */
  kind: "text" | "flag" | "ticks" | "radio" | "choices";
  /** As JSON would have it. */
  value: unknown;
  /** As the controls show it: the text, or the values of what is chosen. */
  texts: string[];
}

/** What an action's `update` may pass on. */
export interface Passable {
  /** All the values that may stand in a URL. */
  values: Values;
  /** The form's key alone, if it has one. */
  key?: Values;
  madeRequest: boolean;
  /** For `afterUpdate`: what the form was itself loaded with. */
  received?: Values;
}

/** The ways in which backends differ about forms. */
export interface FormRules {
  /** What is sent for an answer; `undefined` leaves it out. */
  value(answer: Answer): unknown;
  /** Reads back what `value` has made of named checkboxes. */
  ticksIn(loaded: unknown): unknown;
  /** What `update` passes where the author gave no `params`. */
  updateParams(passable: Passable): Values | undefined;
  /** Whether `onChange` follows each key after a pause, as opposed to a finished change at once. */
  followsTyping: boolean;
  /** Whether `onInit` has an `actionURL` and reactions, as opposed to only asking the resource. */
  initIsAction: boolean;
  /** Whether a password field starts with its `defaultVal`. */
  presetsPasswords: boolean;
  /** Whether a body is JSON, in which a loaded list or `null` can go back as it came. */
  sendsJson: boolean;
  /** Whether a field without a label shows its name in that place. */
  showsNames: boolean;
}
