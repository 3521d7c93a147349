// Guesses from a resource's English name. `singular` and `icon` overrule them.

const SINGULAR_ENDINGS: [RegExp, string][] = [
  [/(?<=\bp)eople$/i, "erson"],
  [/(?<=child)ren$/i, ""],
  [/(?<=ss|us|is|news|series|species)$/i, ""],
  [/(?<=movie|cookie|cache|house|niche)s$/i, ""],
  [/(?<=[^aeiou])ies$/i, "y"],
  [/(?<=ss|x|ch|sh|status|bus)es$/i, ""],
  [/s$/i, ""],
];

const ICONS: [RegExp, string][] = [
  [/detail|line|item/i, "list"],
  [/categor|tag|genre|label|type/i, "tags"],
  [/employee|staff|author|artist/i, "id-card"],
  [/customer|client|contact|member|people|person|user|team/i, "users"],
  [/order|invoice|sale|purchase|payment/i, "receipt"],
  [/product|article|part|stock|inventory/i, "package"],
  [/supplier|vendor|compan|organi[sz]ation|store|shop/i, "building-2"],
  [/ship|deliver/i, "truck"],
  [/region|territor|countr|cit(y|ies)|location|address/i, "map-pin"],
  [/task|todo|issue|ticket/i, "square-check"],
  [/event|booking|appointment/i, "calendar"],
  [/comment|message|review/i, "message-square"],
  [/note|post|document|file/i, "file-text"],
  [/project/i, "folder"],
  [/book/i, "book"],
];

export function singularOf(label: string): string {
  const rule = SINGULAR_ENDINGS.find(([ending]) => ending.test(label));
  return rule && label.length > 2 ? label.replace(...rule) : label;
}

export function iconFor(name: string): string {
  return ICONS.find(([word]) => word.test(name))?.[1] ?? "table-2";
}
