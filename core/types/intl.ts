// Making a format costs far more than using one, so they are kept.

const MAX_FORMATS = 200;
const formats = new Map<string, unknown>();

export function numberFormat(lang = "en", options: Intl.NumberFormatOptions): Intl.NumberFormat {
  return kept(`number ${lang}`, options, () => new Intl.NumberFormat(lang, options));
}

/** For a date's UTC fields. */
export function dateFormat(lang = "en", options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return kept(
    `date ${lang}`,
    options,
    () => new Intl.DateTimeFormat(lang, { ...options, timeZone: "UTC" }),
  );
}

function kept<Format>(kind: string, options: object, make: () => Format): Format {
  const key = kind + JSON.stringify(options);
  if (!formats.has(key)) {
    if (formats.size > MAX_FORMATS) formats.clear();
    formats.set(key, make());
  }
  return formats.get(key) as Format;
}
