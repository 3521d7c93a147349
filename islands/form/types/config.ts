// A form's definition as the island gets it: the server has resolved every spelling and default.

import type { Reactions, Values } from "topspin/island";
import type { ReferenceSource } from "../../picker/source.ts";

export interface Option {
  value: unknown;
  label: string;
  selected?: boolean;
  disabled?: boolean;
  descr?: string;
}

/** Holds while one of `keys` has one of `texts`; `true` stands for any text and `false` for none. */
export interface Condition {
  keys: string[];
  texts: (string | boolean)[];
}

export interface OptionsSource {
  resourceURL: string;
  dataDocSubPath?: string;
  labelField?: string;
  valueField?: string;
  selectedField?: string;
  /** The name of the field whose value goes along. */
  loadOnChange?: string;
}

export type TextTypeName = "text" | "email" | "password" | "color" | "tel" | "url";

/** `flag` is a lone checkbox, and a `template` sends JSON that is made of other fields. */
export type FieldTypeName =
  | TextTypeName
  | ("number" | "decimal" | "date" | "datetime" | "json")
  | ("select" | "flag" | "checkbox" | "radio")
  | ("file" | "image" | "reference" | "template")
  | ("label" | "link" | "separator");

export interface Field {
  /** Unique in the form, and the end of its element's id. */
  key: string;
  /** The dotted path under which it is sent and filled. */
  name: string;
  /** Its control's name, where `name` is taken by another field. */
  control?: string;
  type: FieldTypeName;
  label?: string;
  /** Its label is no more than its name. */
  isUnlabelled?: boolean;
  descr?: string;
  placeholder?: string;
  autocomplete?: string;
  preset?: unknown;
  /** Whether `preset` is a text with placeholders. */
  fillsPreset?: boolean;
  map?: string;
  rows?: number;
  options?: Option[];
  source?: OptionsSource;
  /** Where a reference finds its records. */
  to?: ReferenceSource;
  multiple?: boolean;
  /** One checkbox or radio button, as opposed to a list of them under a caption. */
  single?: boolean;
  digits?: number;
  currency?: string;
  accept?: string;
  maxBytes?: number;
  linkText?: string;
  target?: string;

  hidden?: boolean;
  readonly?: boolean;
  disabled?: boolean;
  /** It shows what the service has worked out, and has no value of its own. */
  computed?: boolean;
  showIf?: Condition[];
  enableIf?: Condition[];

  required?: boolean;
  regExp?: string;
  min?: number;
  max?: number;
  step?: number;

  /** It is not among the values that are sent. */
  unsent?: boolean;
  /** It never enters a URL or the session. */
  secret?: boolean;
  /** A password whose `preset` holds in every dialect. */
  keepsPreset?: boolean;
  header?: boolean;
  basicAuth?: "user" | "password";
  /** JSON with placeholders. */
  template?: string;
  session?: boolean;
}

export interface Action extends Reactions {
  id: string;
  kind: "button" | "link" | "onInit" | "onChange" | "afterUpdate";
  label: string;
  /** Absent if it makes no request. */
  method?: string;
  url?: string;
  formBody?: boolean;
  /** Absent: the form's fields. */
  send?: "record" | "changes";
  question?: string;
  /** Whether it asks the standard question before a delete. */
  confirms?: boolean;
  reset?: boolean;
  /** Whether the fields must be valid first. */
  checks?: boolean;
  /** What confirms it. Only a button that writes has this. */
  success?: string;
  /** Whether it stores the fields, as opposed to deleting, searching or asking for a quote. */
  saves?: boolean;
  disabled?: boolean;
  showIf?: Condition[];
  enableIf?: Condition[];
  /** For `onInit`: its query, if not the page's. */
  query?: Values;
  /** For `onChange`: the keys of its fields, if not all. */
  watches?: string[];
  delaySeconds?: number;
  /** For a link: the names of the fields that go along. */
  getParams?: string[];
}

export interface Column {
  fieldset?: string;
  fields: Field[];
}

export type FeatureName =
  | "changes"
  | "choices"
  | "dates"
  | "deletion"
  | "files"
  | "headers"
  | "json"
  | "nextPage"
  | "notes"
  | "numbers"
  | "options"
  | "presets"
  | "questions"
  | "records"
  | "references"
  | "session"
  | "templates";

export interface FormConfig {
  label?: string;
  description?: string;
  /** The name of the field that identifies a record. */
  key?: string;
  /** The name of the key as written. A form for new records need not have that field. */
  keyInReply?: string;
  /** Whether the key of a loaded record is beyond editing. */
  locksKey?: boolean;
  recordURL?: string;
  dataDocSubPath?: string;
  presetFromQuery?: boolean;
  groups: { fieldset?: string; columns: Column[] }[];
  /** Written with `formFields1`, whose columns have class names of their own. */
  twoColumns?: boolean;
  actions: Action[];
  /** What it needs beyond text fields and buttons. */
  features: FeatureName[];
  /** Whether a change has consequences, which without JavaScript wait for a button. */
  reactsToChanges?: boolean;
}
