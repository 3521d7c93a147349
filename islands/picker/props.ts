import type { Offer } from "./offer.ts";
import type { Choice, ReferenceSource } from "./source.ts";

/** Attributes for the element that takes the focus. */
export interface ControlAttributes {
  id: string;
  class?: string;
  title?: string;
  required?: boolean;
  disabled?: boolean;
  autofocus?: boolean;
  "aria-label"?: string;
  "aria-invalid"?: boolean;
  "aria-describedby"?: string;
}

export interface PickerProps extends ControlAttributes {
  /** The surrounding form holds each key under this name, and perhaps one empty value. */
  name?: string;
  source: ReferenceSource;
  keys: string[];
  offer?: Offer;
  multiple?: boolean;
  placeholder?: string;
  onChange?(chosen: Choice[]): void;
}

/** What both the select and the combobox are given. */
export interface ControlProps {
  attributes: ControlAttributes;
  chosen: Choice[];
  multiple?: boolean;
  placeholder?: string;
}
