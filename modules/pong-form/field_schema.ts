import { isValues } from "topspin/island";
import { loose, z } from "topspin/module";
import { referenceSchema } from "../_picker/schema.ts";

const TYPES = (
  "text textarea email password secret number decimal date datetime json color tel url hidden " +
  "select checkbox checkboxList radio reference file image label link separator js reCAPTCHA"
).split(" ");
const REQUESTS = ["param", "header", "header+param", "variable", "substitute"] as const;
const BASIC_AUTH = ["user", "password", "user+field", "password+field"] as const;

/** A list of ids, or one text with commas between them. */
export const ids: z.ZodType<string[]> = loose.list(loose.name)
  .transform((list) => list.flatMap((text) => text.split(/\s*,\s*/)).filter(Boolean));

export const showIf = loose.values.optional().describe(
  "Shows it only while each named field has the given value, or one of a list of them. " +
    "`true` stands for any value and `false` for none.",
);

/** Stands for an option's `"value": null`, which elsewhere in a definition means "not given". */
export const NULL_VALUE: symbol = Symbol("null");

const optionSchema = z.preprocess(
  (option) => {
    if (!isValues(option)) return { value: option };
    return option.value === null ? { ...option, value: NULL_VALUE } : option;
  },
  loose.object({
    option: loose.text.optional().describe("What the visitor reads. Default: its `value`."),
    value: z.unknown().optional().describe("What is sent. Default: its `option`."),
    descr: loose.text.optional().describe("A second line, for a radio button or checkbox."),
    selected: loose.flag.optional().describe("Whether it is chosen at first."),
    disabled: loose.flag.optional().describe("Whether it cannot be chosen."),
  }, { label: "option" }),
);

const optionsResourceSchema = loose.object({
  resourceURL: loose.name.describe("A resource that answers with a list."),
  dataDocSubPath: loose.name.optional().describe("The dotted path of the list in the reply."),
  optionField: loose.name.optional().describe("The key of an item's text."),
  optionValue: loose.name.optional().describe("The key of an item's value."),
  loadOnChange: loose.name.optional()
    .describe("The field whose value goes along. The options follow its changes."),
});

export const fieldSchema = loose.object(
  {
    id: loose.name.optional().describe("The name under which it is sent and filled. Dots nest."),
    type: loose.name.optional().describe(
      "The kind of field. Default, and for an unknown one: text.",
    ),
    label: loose.text.optional().describe("Its caption. Default: its `id`."),
    descr: loose.text.optional().describe("A hint under the field, and its tool tip."),
    placeholder: loose.text.optional().describe("An example, shown while it is empty."),
    autocomplete: loose.name.optional().describe("What a browser may fill in, as in HTML."),
    defaultVal: z.unknown().optional().describe(
      "The value to start with, or a text with placeholders.",
    ),
    default: z.unknown().optional().describe("As `defaultVal`, and wins over it."),
    value: z.unknown().optional()
      .describe("What a checkbox or radio button sends. Elsewhere as `defaultVal`, and wins."),
    name: loose.name.optional().describe("Gathers checkboxes or radio buttons into one value."),
    checked: loose.flag.optional().describe("Whether a checkbox or radio button starts ticked."),
    map: loose.name.optional().describe("The key to fill it from where the data lacks its `id`."),
    rows: loose.number(z.number().int().nonnegative()).optional()
      .describe("Makes it a text area of that many lines."),

    hidden: loose.flag.optional().describe("Not shown, but sent."),
    readonly: loose.flag.optional().describe("Shown and sent, but not editable."),
    disabled: loose.flag.optional().describe("Greyed out and not checked, but sent."),
    computed: loose.flag.optional().describe("Shows a loaded value as text, and never sends it."),
    showIf,
    activate: ids.optional().describe("Fields and actions that work only while this is ticked."),
    deactivate: ids.optional().describe("Fields and actions that work only while this is not."),

    required: loose.flag.optional().describe("Whether it must be filled in, chosen or ticked."),
    regExp: loose.text.refine(isRegExp, "Wanted a regular expression").optional()
      .describe("A pattern that the text must match."),
    min: loose.number().optional().describe("The least number."),
    max: loose.number().optional().describe("The greatest number."),
    step: loose.number(z.number().positive()).optional()
      .describe("How far the arrow keys move a number."),
    digits: loose.number(z.number().int().min(0).max(20)).optional()
      .describe("The most decimals that a decimal has. Default: 2. With 0, a number is whole."),
    currency: loose.currency.optional().describe("The currency of an amount, such as EUR."),
    accept: loose.name.optional().describe(
      'The types of file to take, as in HTML: ".pdf,image/*".',
    ),
    maxBytes: loose.number(z.number().int().positive()).optional()
      .describe("The size of the largest file to take."),

    options: loose.list(optionSchema).optional()
      .describe("The choices, or for a text field suggestions. A text alone is an option."),
    optionsResource: optionsResourceSchema.optional().describe("Where to load further choices."),
    to: referenceSchema.optional(),
    multiple: loose.flag.optional().describe(
      "Whether a select or reference takes several choices.",
    ),
    resourceURL: loose.name.optional().describe("Where a checkboxList loads its items."),
    valueField: loose.name.optional().describe("The key of a checkboxList item's value."),
    labelField: loose.name.optional().describe("The key of a checkboxList item's text."),
    defaultValField: loose.name.optional().describe(
      "The key that is true in the loaded items that start chosen.",
    ),

    linkText: loose.text.optional().describe("The text of a link, whose address is `defaultVal`."),
    target: loose.name.optional().describe("The window in which a link opens."),
    js: loose.text.optional().describe("The script of a js field."),
    jsURL: loose.name.optional().describe("The script file of a js field."),

    request: loose.choice(REQUESTS).optional().describe("Where its value goes. Default: param."),
    basicAuth: loose.choice(BASIC_AUTH).optional()
      .describe("Its part in the Authorization header. With +field it is also sent as a value."),
    session: loose.flag.optional().describe("Keeps its value in the session map."),
  },
  {},
  { type: TYPES },
);

export type WrittenField = z.output<typeof fieldSchema>;

function isRegExp(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern));
  } catch {
    return false;
  }
}
