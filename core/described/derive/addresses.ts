// Derived JSON names records by placeholders. These say where each one's value comes from.

import type { Field } from "../../store/field.ts";
import type { Resource } from "../model.ts";

/** The placeholder that stands for a key or parent field. */
export type Binding = (field: Field) => string;

export const PAGE_KEY = "${get.id}";

export function placeholder(name: string): string {
  return `\${${name}}`;
}

/** The key is a row's or a form's, and the parents are the page's. */
export function inRow({ key }: Resource): Binding {
  return ({ id }) => placeholder(id === key.id ? id : `get.${id}`);
}

/** On the page of one record. */
export function onPage(resource: Resource): Binding {
  return withValue(inRow(resource), resource.key, PAGE_KEY);
}

export function withValue(binding: Binding, { id }: Field, value: string): Binding {
  return (field) => field.id === id ? value : binding(field);
}

/** One of the resource's own addresses, with its placeholders bound. */
export function bound({ key, parents }: Resource, address: string, binding: Binding): string {
  return address.replace(/\$\{([^{}]+)\}/g, (written, name: string) => {
    const field = [key, ...parents].find(({ id }) => id === name.trim());
    return field ? binding(field) : written;
  });
}

/** A derived page: the list for `""`, else one such as `new`. */
export function pageURL(resource: Resource, page: string, binding = inRow(resource)): string {
  const layout = resource.home.slice("svc/".length) + (page && `/${page}`);
  const parents = resource.parents.map((parent) => pair(parent.id, binding(parent)));
  return `?layout=${layout}${parents.join("")}`;
}

export function recordPageURL(resource: Resource, binding: Binding): string | undefined {
  if (!resource.read || !resource.hasPages) return undefined;
  return pageURL(resource, "record", binding) + pair("id", binding(resource.key));
}

export function pair(name: string, value: string): string {
  return `&${encodeURIComponent(name)}=${value}`;
}

/** The address of one of the definitions that pages use. */
export function viewURL({ home }: Resource, name: string): string {
  return `${home}/views/${encodeURIComponent(name)}`;
}
