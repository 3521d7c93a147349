import type { ConfigDocument } from "../config/documents.ts";
import { isValues } from "../data/values.ts";
import type { Access, User } from "../site/access.ts";
import { GUARDED_PARTS, mayRead, writtenAccess } from "./visible.ts";

/** Keys whose URL is loaded, as opposed to linked to. */
const LOADED_URL = /^(?!link|page)\w*(URL|Url|Img)$|^img$/;
const ORIGIN = /^(?:https?:)?\/\/(?:[\w.-]|\$\{lang\})+(:\d+)?(?=[/?#]|$)/i;

interface NamedOrigin {
  /** It may hold `${lang}`. */
  origin: string;
  access: Access[];
}

/** The other origins that a layout or definition loads from, in the parts that `user` may see. */
export function originsOf(
  document: ConfigDocument,
  lang: string,
  user: User | undefined,
): string[] {
  return document.once(originsOf, "", () => [...inParts(document.mounted, [])])
    .filter((named) => mayRead(named, user))
    .map(({ origin }) => origin.replaceAll("${lang}", lang).toLowerCase().replace(/^\/\//, ""));
}

function* inParts(written: unknown, around: Access[]): Generator<NamedOrigin> {
  for (const part of [written].flat().filter(isValues)) {
    const access = around.concat(writtenAccess(part) ?? []);
    for (const [key, value] of Object.entries(part)) {
      if (GUARDED_PARTS.includes(key)) yield* inParts(value, access);
      else for (const origin of originsIn(value, key)) yield { origin, access };
    }
  }
}

function* originsIn(value: unknown, key: string): Generator<string> {
  if (typeof value === "object" && value !== null) {
    for (const [name, item] of Object.entries(value)) {
      yield* originsIn(item, Array.isArray(value) ? key : name);
    }
  } else if (typeof value === "string" && (LOADED_URL.test(key) || key === "authDomain")) {
    // pong-security2's script asks the provider, which is named by its host alone.
    const url = key === "authDomain" && !value.includes("//") ? `https://${value}` : value;
    const origin = url.trim().match(ORIGIN)?.[0];
    if (origin) yield origin;
  }
}
