import type { FormRules } from "../form_rules.ts";
import { itemsIn, quotedList } from "./quoted_list.ts";

export const form: FormRules = {
  value({ kind, texts }) {
    if (kind === "ticks") return quotedList(texts);
    if (kind === "choices") return texts.length ? texts : "";
    return kind === "text" ? texts[0] ?? "" : texts[0];
  },
  ticksIn: (loaded) => itemsIn(loaded) ?? loaded,
  updateParams: ({ values, received }) => received ?? values,
  followsTyping: false,
  initIsAction: false,
  presetsPasswords: false,
  sendsJson: false,
  showsNames: false,
};
