import type * as z from "zod";
import * as loose from "../config/loose.ts";

const RIGHT_TO_LEFT_SCRIPTS = ["Adlm", "Arab", "Hebr", "Nkoo", "Rohg", "Syrc", "Thaa"];
/** Each may cost a request to an upstream. */
const MAX_PREFERENCES = 4;

/** A language code as PoNG writes it (`DE`, `PT-BR`), if `Intl` can take it as a locale. */
export function languageCode(written: string | undefined): string | undefined {
  const code = written?.trim().replace("_", "-").toUpperCase();
  return code && /^[A-Z]{2,3}(-[A-Z]{4})?(-([A-Z]{2}|\d{3}))?$/.test(code) ? code : undefined;
}

export const languageSchema: z.ZodType<string> = loose.name
  .refine(languageCode, 'Wanted a language code such as "EN" or "PT-BR"')
  .transform((written) => languageCode(written)!);

/** `DE` for `DE-AT`. */
export function withoutRegion(code: string): string {
  return code.split("-")[0];
}

/** The languages of an `Accept-Language` header, best first; `DE-AT` is followed by `DE`. */
export function preferredLanguages(header: string | null): string[] {
  const codes = (header ?? "").split(",")
    .map((entry) => entry.split(/;\s*q=/))
    .map(([tag, weight = "1"]) => ({ code: languageCode(tag), weight: Number(weight) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ code }) => code ? [code, withoutRegion(code)] : []);
  return [...new Set(codes)].slice(0, MAX_PREFERENCES);
}

export function isRightToLeft(code: string): boolean {
  return code !== "EN" &&
    RIGHT_TO_LEFT_SCRIPTS.includes(new Intl.Locale(code).maximize().script ?? "");
}
