import { isValues } from "topspin/island";
import { defineModule, loose, z } from "topspin/module";
import type { Settings } from "../../islands/security2/sign_in.ts";

const name = (description: string) => loose.name.optional().describe(description);

/** The site's script may want any further key, so none is warned of. */
const schema = z.preprocess(
  (param) => isValues(param) ? { registerURL: param.registgerURL, ...param } : param,
  z.looseObject({
    moduleJS: loose.name.describe("The site's script, which defines `mSec_Login` and the rest."),
    requireJS: loose.list(loose.name).default([]).describe("Scripts to load before it."),
    loginRedirect: name("Where to go once the tokens are kept. Default: the start page."),
    checkLoginInterval: loose.number(z.number().min(0)).default(60_000)
      .describe("Milliseconds between checks that the visitor is still signed in; 0 is never."),
    userPages: z.record(z.string(), loose.name).default({})
      .describe("Pages for the user's menu, by their label."),
    authDomain: name('The provider\'s host, which pages may then contact. It brings "Sign in".'),
    registerURL: name('Brings "Register". Also spelt `registgerURL`.'),
    resetPasswordURL: name('Brings "Forgot your password?".'),
    changePasswordURL: name('Brings "Change password".'),
  }),
);

export default defineModule<Settings>({
  schema,
  readsParam: true,
  load(view) {
    const { requireJS, moduleJS } = view.config;
    for (const url of [...requireJS, moduleJS]) view.scripts.include(view.url(url));
    return undefined;
  },
});
