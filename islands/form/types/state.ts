import type { Draft, Values } from "topspin/island";
import type { Offer } from "../../picker/offer.ts";
import type { Option } from "./config.ts";

/** What the visitor has entered, by field key: a text, or the values of what is chosen. */
export type Edits = Record<string, string[]>;

/** Everything about a form that changes. It is JSON, and travels from the server to the browser. */
export interface FormState {
  /** A field shows its edit, else the record's value, else its preset. */
  draft: Draft<string[]>;
  /** What an update loaded the record with. */
  params?: Values;
  /** Options from a resource or a record, by field key, with the URL that they are from. */
  lists?: Record<string, { url?: string; options: Option[]; problem?: string }>;
  /** What each reference starts with, by field key. */
  offers?: Record<string, Offer>;
  /** The ids of the actions that this visitor has no right to. */
  forbidden?: string[];
  /** Whether that leaves nothing to type for. */
  isReadOnly?: boolean;
  /** Whether times are in the visitor's zone, which only the browser knows. */
  isLocal?: boolean;

  /** Messages by field name. */
  errors?: Record<string, string>;
  problem?: string;
  /** Where to sign in again, if that is the problem. */
  signInURL?: string;
  success?: string;
  /** The id of the button whose request is under way. */
  busy?: string;
  /** Without JavaScript: the action whose question stands in the form. */
  asked?: string;
  /** The `afterUpdate` actions that write, which the server leaves to the browser. */
  owed?: string[];
}
