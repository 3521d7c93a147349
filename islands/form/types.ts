// A form as the island gets it: the server has settled every spelling, default and reference.

import type { Reactions, Values } from "topspin/island";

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
  labelField?: string;
  valueField?: string;
  selectedField?: string;
  /** The name of the field whose value goes along. */
  loadOnChange?: string;
}

export type InputType = "text" | "email" | "password" | "number" | "date" | "color" | "tel" | "url";

export interface Field {
  /** Unique in the form, and the end of its element's id. */
  key: string;
  /** The dotted path under which it is sent and filled. */
  name: string;
  /** Its control's name, where `name` is taken by another field. */
  control?: string;
  /** `flag` is a lone checkbox. */
  type: InputType | "select" | "flag" | "checkbox" | "radio" | "label" | "link" | "separator";
  label?: string;
  descr?: string;
  placeholder?: string;
  autocomplete?: string;
  preset?: unknown;
  map?: string;
  rows?: number;
  options?: Option[];
  source?: OptionsSource;
  multiple?: boolean;
  /** One checkbox or radio button, as opposed to a list of them under a caption. */
  single?: boolean;
  linkText?: string;
  target?: string;

  hidden?: boolean;
  readonly?: boolean;
  disabled?: boolean;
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
  /** JSON with placeholders, sent in place of a value. */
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
  question?: string;
  reset?: boolean;
  /** Whether the fields must be valid first. */
  checks?: boolean;
  /** What confirms a write. */
  success?: string;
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

export interface FormConfig {
  label?: string;
  description?: string;
  /** The name of the field that identifies a record. */
  key?: string;
  dataDocSubPath?: string;
  groups: { fieldset?: string; columns: Column[] }[];
  /** Written with `formFields1`, whose columns have class names of their own. */
  twoColumns?: boolean;
  actions: Action[];
  /** Whether it needs the code that a plain form does without. */
  hasExtras?: boolean;
  /** Whether a change has consequences, which without JavaScript wait for a button. */
  isLively?: boolean;
}

/** Texts by field key. */
export type Typed = Record<string, string[]>;

/** Everything about a form that changes. A field shows `typed`, else `record`, else its preset. */
export interface FormState {
  typed: Typed;
  /** What was loaded into the form, by field name. */
  record?: Values;
  /** What it was loaded with. */
  params?: Values;
  /** Options from a resource or a record, by field key, with the URL that they are from. */
  loaded?: Record<string, { url?: string; options: Option[]; problem?: string }>;
  /** Messages by field name. */
  errors?: Record<string, string>;
  problem?: string;
  success?: string;
  /** The id of the button whose request is under way. */
  busy?: string;
  /** Without JavaScript: the action whose question stands in the form. */
  asked?: string;
  /** The `afterUpdate` actions that write, which the server leaves to the browser. */
  owed?: string[];
}
