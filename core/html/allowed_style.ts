const COLOUR = /^(#[\da-f]{3,8}|[a-z]+|(rgb|hsl)a?\([\d\s.,%/]+\))$/i;
const OPAQUE =
  /^(#([\da-f]{3}){1,2}|(rgb|hsl)\([^/]+|(?!transparent|current|none|inherit|initial|unset|revert)[a-z]+)$/i;

/** What a `style` may say. None of it can move, hide or load anything. */
const PROPERTIES = new Map([
  ["color", COLOUR],
  ["background-color", COLOUR],
  ["font-weight", /^(normal|bold|bolder|lighter|\d{3})$/i],
  ["font-style", /^(normal|italic|oblique)$/i],
  ["text-decoration", /^(none|underline|line-through)$/i],
]);

/** The colours and weights in a `style` attribute, in a form that can be read in the dark too. */
export function allowedStyle(style: string): string {
  const kept = new Map<string, string>();
  for (const declaration of style.split(";")) {
    const [written, value = ""] = declaration.split(":").map((part) => part.trim());
    const name = written.toLowerCase().replace(/^background$/, "background-color");
    if (PROPERTIES.get(name)?.test(value)) kept.set(name, value);
  }
  const [ink, ground] = ["color", "background-color"]
    .map((name) => OPAQUE.test(kept.get(name) ?? "") && kept.get(name));
  // Its author had a light page in mind. A browser that cannot read an addition passes over it.
  const additions = ground
    ? ["color-scheme:light", !ink && `color:oklch(from ${ground} calc((0.6 - l) * 999) 0 0)`]
    : [ink && `color:light-dark(${ink}, oklch(from ${ink} max(l, 0.72) c h))`];
  return [...[...kept].map((pair) => pair.join(":")), ...additions].filter(Boolean).join(";");
}
