import { loose, z } from "topspin/module";

const name = (description: string) => loose.name.optional().describe(description);
const unneeded = (reason: string) => z.unknown().optional().describe(`Not needed: ${reason}.`);

export const schema = loose.object({
  loginURL: loose.name
    .describe("Takes `userid` and `password`; answers an empty post with the user's name."),
  loginPage: name("The page to open after signing in. Default: the same."),
  logoutURL: name("Takes an empty post that ends the session."),
  logoutPage: name("The page to open after signing out. Default: the start page."),
  changePasswordURL: name("Takes `oldPassword` and `newPassword`."),
  registerURL: name("A page for new users."),
  resetPasswordURL: name("A page for those who forgot their password."),
  userPages: z.record(z.string(), loose.name).default({})
    .describe("Pages for the user's menu, by their label."),
  checkLoginInterval: loose.number(z.number().min(0)).default(60_000)
    .describe("Milliseconds between checks that the visitor is still signed in; 0 is never."),
  changePasswordStrength: unneeded("the backend judges a new password"),
  sessionExpiredAlert: unneeded("the header shows when the session has ended"),
  divLayout: unneeded("there is one layout"),
}, { registgerURL: "registerURL" });

export type Settings = z.output<typeof schema>;

export interface Account {
  /** Absent while nobody is signed in. */
  userName?: string;
  /** Whether its dialog is open, with what went wrong and the name that was typed. */
  dialog?: { problem?: string; userid?: string };
}
