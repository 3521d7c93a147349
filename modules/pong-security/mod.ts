import { Failure, formRequest, type Reply, valueAt, withQuery } from "topspin/island";
import { defineModule, type ServerView } from "topspin/module";
import { pageAddress } from "../pong-navbar/entries.ts";
import { AccountView } from "./account.tsx";
import { type Account, schema, type Settings } from "./schema.ts";

type SecurityView = ServerView<Settings>;

/** Signing in at a PoNG backend, which sets its own cookie and decides access itself. */
export default defineModule<Settings, Account>({
  schema,
  readsParam: true,
  async load(view) {
    const userName = await signedInName(view);
    if (userName) view.refreshSeconds = view.config.checkLoginInterval / 1000;
    return { userName, dialog: userName && view.state.change ? {} : undefined };
  },
  async submit(view, form) {
    const field = (name: string) => String(form.get(name) ?? "");
    try {
      if (field("intent") === "signOut") await signOut(view);
      else if (field("intent") === "changePassword") await changePassword(view, field);
      else await signIn(view, field("userid"), field("password"));
      return { outcome: "done" };
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      if (field("intent") === "signOut") throw error;
      const dialog = { problem: error.message, userid: field("userid") };
      return { outcome: "failed", data: { userName: await signedInName(view), dialog } };
    }
  },
  View: AccountView,
});

async function signedInName(view: SecurityView): Promise<string | undefined> {
  const name = (await unlessRefused(post(view, view.config.loginURL)))?.text.trim();
  return name && name !== "Unauthorized" ? name : undefined;
}

async function signIn(view: SecurityView, userid: string, password: string): Promise<void> {
  const { loginURL, loginPage } = view.config;
  const reply = await unlessRefused(post(view, loginURL, { userid, password }));
  const result = valueAt(reply?.data, "loginResult") ?? reply?.text.trim();
  if (!reply || result !== "Login OK") {
    throw new Failure(view.t("The user name or the password is wrong"));
  }
  const next = loginPage ? pageAddress(view, loginPage) : view.link({});
  const mustChange = valueAt(reply.data, "changePassword") === true;
  const query = mustChange ? `${encodeURIComponent(view.id)}.change=password` : "";
  view.react({ navto: withQuery(next, query) }, { reply });
}

async function signOut(view: SecurityView): Promise<void> {
  const { logoutURL, logoutPage = "main" } = view.config;
  if (!logoutURL) throw new Failure('Cannot sign out: found no "logoutURL"');
  view.react({ navto: pageAddress(view, logoutPage) }, { reply: await post(view, logoutURL) });
}

async function changePassword(view: SecurityView, field: (name: string) => string): Promise<void> {
  const { changePasswordURL } = view.config;
  if (!changePasswordURL) throw new Failure('Cannot change it: found no "changePasswordURL"');
  const [oldPassword, newPassword] = [field("oldPassword"), field("newPassword")];
  if (newPassword !== field("repeated")) throw new Failure(view.t("The new passwords differ"));
  const reply = await post(view, changePasswordURL, { oldPassword, newPassword });
  view.react({ navto: view.link({ change: undefined }) }, { reply });
}

function post(view: SecurityView, url: string, fields = {}): Promise<Reply> {
  return view.fetch(formRequest("POST", view.url(url), new URLSearchParams(fields).toString()));
}

/** A backend that is down has refused nothing, and must not look like a wrong password. */
function unlessRefused(reply: Promise<Reply>): Promise<Reply | undefined> {
  return reply.catch((error) => {
    if (error instanceof Failure && (error.status ?? 500) < 500) return undefined;
    throw error;
  });
}
