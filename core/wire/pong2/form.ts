import type { FormRules } from "../form_rules.ts";

export const form: FormRules = {
  value({ kind, texts }) {
    if (kind === "ticks") return `[${texts.map(singleQuoted)}]`;
    if (kind === "choices") return texts.length ? texts : "";
    return kind === "text" ? texts[0] ?? "" : texts[0];
  },
  ticksIn: (loaded) =>
    typeof loaded === "string" && /^\[('.*')?\]$/.test(loaded)
      ? [...loaded.matchAll(/'((?:\\.|[^'\\])*)'/g)].map(([, text]) => text.replace(/\\(.)/g, "$1"))
      : loaded,
  updateParams: ({ values, received }) => received ?? values,
  followsTyping: false,
  initIsAction: false,
  presetsPasswords: false,
};

function singleQuoted(text: string): string {
  return `'${text.replace(/['\\]/g, "\\$&")}'`;
}
