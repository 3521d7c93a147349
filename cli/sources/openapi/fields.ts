// A schema's properties as the fields of a `resource.json`.

import { asText } from "../../../core/data/json.ts";
import { isEmpty, type Values } from "../../../core/data/values.ts";
import { listOf, type Shape } from "./shape.ts";

export interface FoundField extends Values {
  id: string;
}

const TYPES_BY_FORMAT: Record<string, string> = {
  "date": "date",
  "date-time": "datetime",
  "email": "email",
  "uri": "url",
  "url": "url",
};
const LONG_TEXT = /(^|[._])(description|notes?|comments?|body|bio|content)$/i;
const LONG_TEXT_LENGTH = 1000;
/** A bound beyond this only says how many bits the service has for a number. */
const GREATEST_BOUND = 2 ** 31 - 2;
const MAX_NESTED_FIELDS = 12;
const MAX_NESTING = 2;
const LONGEST_HINT = 160;

interface Property {
  shape: Shape;
  isRequired: boolean;
  isReadOnly: boolean;
}

/**
 * The properties by their dotted ids. A small object is taken apart; one that `keyOf` knows as
 * another resource's record is stood for by its key.
 */
export function propertiesOf(
  record: Shape | undefined,
  keyOf: (shape: Shape) => string | undefined = () => undefined,
  depth = 0,
): Map<string, Property> {
  const found = new Map<string, Property>();
  for (const [id, shape] of record?.properties ?? []) {
    const isRequired = record!.required.has(id) && !shape.isNullable;
    const isReadOnly = shape.keywords.readOnly === true;
    const key = shape.isRecord ? keyOf(shape) : undefined;
    if (key) found.set(`${id}.${key}`, { shape, isRequired, isReadOnly });
    else if (shape.isRecord && shape.properties.size <= MAX_NESTED_FIELDS && depth < MAX_NESTING) {
      for (const [innerId, inner] of propertiesOf(shape, keyOf, depth + 1)) {
        found.set(`${id}.${innerId}`, {
          ...inner,
          isRequired: isRequired && inner.isRequired,
          isReadOnly: isReadOnly || inner.isReadOnly,
        });
      }
    } else if (!/^_?links$|^_embedded$/.test(id)) found.set(id, { shape, isRequired, isReadOnly });
  }
  return found;
}

/** The type and the rules of one property. */
export function fieldOf(
  id: string,
  { shape, isRequired }: Pick<Property, "shape" | "isRequired">,
): FoundField {
  const typed = typeOf(id, shape);
  const hint = asText(shape.keywords.description).trim().split(/\n|(?<=\.) /)[0];
  // A list that must be sent may still be empty.
  const isList = typed.type === "json" && shape.type === "array";
  const preset = typed.type === "json" ? undefined : shape.keywords.default;
  return {
    id,
    ...typed,
    // A required box would have to be ticked.
    required: (isRequired && typed.type !== "checkbox" && !isList) || undefined,
    defaultVal: isList && isRequired
      ? []
      : isEmpty(preset) || preset === false
      ? undefined
      : preset,
    ...hint && hint.length <= LONGEST_HINT && !shape.isRecord && { descr: hint },
  };
}

function typeOf(id: string, shape: Shape): Values {
  const { format, minLength, maxLength, pattern, multipleOf } = shape.keywords;
  const options = choicesOf(shape.type === "array" ? shape.items : shape);
  if (options.length) return { options, multiple: shape.type === "array" || undefined };
  if (shape.type === "boolean") return { type: "checkbox" };
  if (!shape.isScalar) return { type: shape.type ? "json" : undefined };
  if (shape.type === "integer") return { type: "integer", ...boundsOf(shape, 1) };
  const digits = String(multipleOf ?? "").match(/^0\.(\d+)$/)?.[1].length ??
    asText(pattern).match(/\\\.\\d\{0,(\d+)\}/)?.[1];
  if (shape.type === "number" || format === "decimal") {
    return {
      ...digits ? { type: "decimal", digits: Number(digits) } : { type: "number" },
      ...boundsOf(shape, 0),
    };
  }
  const type = TYPES_BY_FORMAT[asText(format)];
  if (type?.startsWith("date")) return { type };
  const isLong = !type &&
    (Number(maxLength) >= LONG_TEXT_LENGTH || (!maxLength && LONG_TEXT.test(id)));
  // JavaScript would read these escapes of other languages as plain letters.
  const isPortable = !type && pattern && !/\\[pPAZz]|\[\[:/.test(asText(pattern));
  return {
    type: isLong ? "longtext" : type,
    min: Number(minLength) > 1 ? minLength : undefined,
    max: maxLength,
    regExp: isPortable ? pattern : undefined,
  };
}

/** An option is text. Numbers stay a number field, so that they are sent as numbers. */
function choicesOf({ keywords }: Shape): unknown[] {
  const choices = listOf(keywords.enum).filter((choice) => !isEmpty(choice));
  return choices.every((choice) => typeof choice === "string") ? choices : [];
}

/** `step` is what lies between an exclusive bound and the nearest value that is allowed. */
function boundsOf({ keywords }: Shape, step: number): Values {
  const choices = listOf(keywords.enum).filter((choice) => typeof choice === "number");
  const bound = (inclusive: unknown, exclusive: unknown, inwards: number) => {
    const value = typeof exclusive === "number" ? exclusive + inwards : inclusive;
    return typeof value === "number" && Math.abs(value) <= GREATEST_BOUND ? value : undefined;
  };
  return choices.length ? { min: Math.min(...choices), max: Math.max(...choices) } : {
    min: bound(keywords.minimum, keywords.exclusiveMinimum, step),
    max: bound(keywords.maximum, keywords.exclusiveMaximum, -step),
  };
}
