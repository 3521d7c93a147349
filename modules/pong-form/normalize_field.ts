import { asText } from "topspin/island";
import type { Field, Option, OptionsSource } from "../../islands/form/types/config.ts";
import { NULL_VALUE, type WrittenField } from "./field_schema.ts";
import { jsonTemplate } from "./template.ts";

export type Complain = (path: (string | number)[], message: string) => void;

const OWN_TYPES = [
  ...["email", "password", "color", "tel", "url", "number", "decimal", "date", "datetime"] as const,
  ...[
    "json",
    "select",
    "checkbox",
    "radio",
    "reference",
    "file",
    "image",
    "label",
    "link",
    "separator",
  ] as const,
];
const TYPES = new Map<string, Field["type"]>([
  ...OWN_TYPES.map((type) => [type, type] as const),
  ["secret", "password"],
  ["checkboxlist", "checkbox"],
  ["js", "label"],
  ["recaptcha", "label"],
]);
const TEXT_AREA_ROWS = 3;

/** One field with its defaults filled in. What refers to other fields is resolved later. */
export function normalizeField(written: WrittenField, key: string, complain: Complain): Field {
  const { id, request = "param", basicAuth } = written;
  const word = written.type?.toLowerCase() ?? (written.to ? "reference" : "text");
  const type = TYPES.get(word) ?? "text";
  const preset = written.value ?? written.default ?? written.defaultVal;
  const { label, descr, linkText, target, map, hidden } = written;
  if (word === "js") return { key, name: key, type, hidden: true };
  if (word === "recaptcha") return { key, name: key, type, label: "reCAPTCHA is not supported" };
  if (type === "label" || type === "link" || type === "separator") {
    return { key, name: id ?? key, type, label, descr, preset, linkText, target, map, hidden };
  }

  const isTick = type === "checkbox" || type === "radio";
  const name = (isTick ? written.name : undefined) || id;
  if (!name) complain([], 'Found a field without an "id", wanted one to send its value under');
  const { placeholder, autocomplete, readonly, disabled, required, regExp, min, max, step } =
    written;
  const field: Field = {
    ...{ key, name: name ?? key, type, label: label ?? name, descr, placeholder, autocomplete },
    ...{ map, readonly, disabled, required, regExp, min, max, step, session: written.session },
    ...{ digits: written.digits, currency: written.currency, maxBytes: written.maxBytes },
    accept: written.accept ?? (type === "image" ? "image/*" : undefined),
    computed: written.computed,
    isUnlabelled: !label || undefined,
    hidden: hidden || word === "hidden" || undefined,
    rows: /text|json/.test(type) && written.rows ||
      (/textarea|json/.test(word) ? TEXT_AREA_ROWS : undefined),
    multiple: /select|reference/.test(type) && written.multiple || undefined,
    options: written.options?.map(normalizeOption),
    to: type === "reference" ? written.to : undefined,
    source: sourceOf(written),
    // What the visitor can edit is text, whether or not it has been edited.
    preset: hidden || isTick || /select|reference/.test(type) || preset === undefined
      ? preset
      : asText(preset),
    unsent: request === "header" || request === "variable" || /^\w+$/.test(basicAuth ?? "") ||
      undefined,
    secret: type === "password" || basicAuth?.startsWith("password") || undefined,
    keepsPreset: word === "secret" || undefined,
    header: request.startsWith("header") || undefined,
    basicAuth: basicAuth?.replace("+field", "") as Field["basicAuth"],
  };
  if (field.header && !/^[\w!#$%&'*+.^`|~-]+$/.test(field.name)) {
    complain(["id"], `Found "${field.name}", wanted a header's name, such as "X-Api-Key"`);
  }
  // A date input drops any other spelling without a word.
  if (type === "date" && /^\d+[./ ]|^\d\d?-/.test(asText(preset))) {
    complain(["defaultVal"], `Found "${asText(preset)}", wanted a date such as "2024-01-31"`);
  }
  if (type === "reference" && !field.to) {
    complain([], 'Found a reference without "to", wanted the resource to choose from');
  }
  if (/file|image/.test(type) && field.session) {
    complain(["session"], "Found a file, which cannot be kept in the session map");
  }
  if (field.secret && field.session) {
    complain(["session"], "Found a password, which cannot be kept in the session map");
  }
  if (request === "substitute") {
    const template = jsonTemplate(preset);
    if (template) return { ...field, type: "template", template, hidden: true, preset: undefined };
    complain(
      ["defaultVal"],
      `Found ${asText(preset) || "nothing"}, wanted JSON with placeholders, ` +
        'such as {"name": ${field}}. It is never run as a script',
    );
  }
  const isList = word === "checkboxlist" || field.options || field.source;
  return isTick && !isList ? { ...field, ...singleTick(written, field) } : field;
}

function singleTick(written: WrittenField, { type, name }: Field): Partial<Field> {
  const { id = name, value = id, checked } = written;
  const preset = asText(written.default ?? written.defaultVal);
  const isLone = type === "checkbox" && !written.name;
  const selected = checked ?? (/^true$/i.test(preset) || preset === asText(value));
  return {
    type: isLone ? "flag" : type,
    single: true,
    preset: undefined,
    label: written.computed ? written.label ?? id : undefined,
    isUnlabelled: undefined,
    options: [{ value, label: written.label ?? (isLone ? id : asText(value)), selected }],
  };
}

function normalizeOption(written: NonNullable<WrittenField["options"]>[number]): Option {
  const { option, value: given = option ?? "", ...rest } = written;
  const value = given === NULL_VALUE ? null : given;
  return { ...rest, value, label: option ?? asText(value) };
}

function sourceOf(written: WrittenField): OptionsSource | undefined {
  const { optionsResource, resourceURL, labelField, valueField, defaultValField } = written;
  if (optionsResource) {
    const { optionField, optionValue, ...rest } = optionsResource;
    return {
      ...rest,
      labelField: optionField,
      valueField: optionValue,
      selectedField: defaultValField,
    };
  }
  if (resourceURL) return { resourceURL, labelField, valueField, selectedField: defaultValField };
}
