import type {
  Action,
  FeatureName,
  Field,
  FormConfig,
  OptionsSource,
} from "../../islands/form/types/config.ts";

const CHOICES = /select|flag|checkbox|radio/;

/** The features that a form uses. The browser loads no others. */
export function featuresOf(
  fields: Field[],
  actions: Action[],
  { key, presetFromQuery }: Partial<FormConfig>,
): FeatureName[] {
  const hasType = (types: RegExp) => fields.some(({ type }) => types.test(type));
  const hasKind = (kinds: RegExp) => actions.some(({ kind }) => kinds.test(kind));
  const isUsed: Record<FeatureName, unknown> = {
    changes: hasKind(/onChange/),
    choices: hasType(CHOICES),
    json: hasType(/json/),
    dates: hasType(/date/),
    deletion: actions.some(({ confirms }) => confirms),
    headers: fields.some(({ header, basicAuth }) => header || basicAuth),
    nextPage: actions.some(({ navto }) => navto?.includes("${")),
    notes: hasType(/label|link|separator/) || hasKind(/link/),
    numbers: hasType(/number|decimal/),
    options: fields.some(({ type, options, source }) => source || (options && !CHOICES.test(type))),
    records: key || presetFromQuery || hasKind(/onInit|afterUpdate/) ||
      actions.some(({ setData, send }) => setData || send),
    references: hasType(/reference/),
    files: hasType(/file|image/),
    session: fields.some(({ session }) => session),
    // After the session, whose value wins over a default.
    presets: presetFromQuery || fields.some(({ fillsPreset }) => fillsPreset),
    questions: actions.some(({ question }) => question),
    templates: hasType(/template/),
  };
  return (Object.keys(isUsed) as FeatureName[]).filter((name) => isUsed[name]);
}

/** Whether something follows from a visitor's change, before any button is pressed. */
export function reactsToChanges(fields: Field[], actions: Action[]): boolean {
  const decisive = [...fields, ...actions]
    .flatMap(({ showIf = [], enableIf = [] }) => [...showIf, ...enableIf])
    .flatMap(({ keys }) => keys);
  return actions.some(({ kind }) => kind === "onChange") ||
    fields.some(({ key, source, hidden }) =>
      (source && dependsOnFields(source)) || (decisive.includes(key) && !hidden)
    );
}

function dependsOnFields({ loadOnChange, resourceURL }: OptionsSource): boolean {
  return loadOnChange !== undefined || resourceURL.includes("${");
}
