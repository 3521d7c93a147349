import { asText, Failure, parseJson, stringifyJson } from "topspin/island";
import type { Form } from "../form.ts";
import type { Answer } from "../plain.ts";

/** The header fields, and `Authorization` from the `basicAuth` ones. */
export function headersOf(answers: Answer[]): Record<string, string> {
  const headers = answers.filter(({ field }) => field.header).map(
    ({ field, kind, value, texts }) => {
      const text = kind === "flag" ? asText(value) : texts.join(", ");
      return [field.name.toLowerCase(), utf8(text.replace(/\p{Cc}+/gu, " ").trim())];
    },
  );
  const [user, password] = ["user", "password"]
    .map((part) => answers.find(({ field }) => field.basicAuth === part));
  if (user?.texts[0]?.includes(":")) {
    const message = 'A user name cannot hold ":"';
    throw new Failure(message, { fields: { [user.field.name]: message } });
  }
  if (user || password) {
    const pair = `${user?.texts[0] ?? ""}:${password?.texts[0] ?? ""}`;
    headers.push(["authorization", `Basic ${btoa(utf8(pair))}`]);
  }
  return Object.fromEntries(headers);
}

/** A header holds bytes, one to a character. */
function utf8(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

/** Fills a JSON template. A value stays one value, whatever quotes or brackets it holds. */
export function substitute({ view }: Form, template: string, answers: Answer[]): unknown {
  const values = Object.fromEntries(answers.map(({ field, value }) => [field.name, value]));
  const find = (name: string): unknown => view.lookup(values)(name.trim());
  const inText = (_: string, name: string): string =>
    JSON.stringify(asText(find(name))).slice(1, -1);
  return parseJson(template.replace(
    /"(?:\\.|[^"\\])*"|\$\{([^{}]+)\}/g,
    (token, name) =>
      name ? stringifyJson(find(name) ?? null) : token.replace(/\$\{([^{}]+)\}/g, inText),
  ));
}
