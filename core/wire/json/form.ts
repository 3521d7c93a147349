import type { FormRules } from "../form_rules.ts";

export const form: FormRules = {
  value: ({ value }) => value,
  updateParams: ({ values, key, madeRequest }) => madeRequest ? key : values,
  followsTyping: true,
  initIsAction: true,
  presetsPasswords: true,
};
