// Sends the header fields, and `Authorization` from the `basicAuth` ones.

import { asText, Failure } from "topspin/island";
import type { Feature } from "../types/feature.ts";

export default function headers(): Feature {
  return {
    amend({ answers, headers }) {
      for (const { field, kind, value, texts } of answers.filter(({ field }) => field.header)) {
        const text = kind === "flag" ? asText(value) : texts.join(", ");
        headers[field.name.toLowerCase()] = utf8(text.replace(/\p{Cc}+/gu, " ").trim());
      }
      const [user, password] = ["user", "password"]
        .map((part) => answers.find(({ field }) => field.basicAuth === part));
      if (user?.texts[0]?.includes(":")) {
        const message = 'A user name cannot hold ":"';
        throw new Failure(message, { fields: { [user.field.name]: message } });
      }
      if (user || password) {
        const pair = `${user?.texts[0] ?? ""}:${password?.texts[0] ?? ""}`;
        headers.authorization = `Basic ${btoa(utf8(pair))}`;
      }
    },
  };
}

/** A header holds bytes, one to a character. */
function utf8(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}
