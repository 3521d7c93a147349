import type { FormRules } from "../form_rules.ts";

export const form: FormRules = {
  value: ({ value }) => value,
  ticksIn: (loaded) => loaded,
  updateParams: ({ values, key, madeRequest }) => madeRequest ? key : values,
  followsTyping: true,
  initIsAction: true,
  presetsPasswords: true,
  sendsJson: true,
  showsNames: true,
};
