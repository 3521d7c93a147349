import CircleUser from "lucide/dist/esm/icons/circle-user.mjs";
import type { ComponentChildren, VNode } from "preact";
import { closes, Dialog, Icon, opens, safeURL, useView, type ViewProps } from "topspin/island";
import { Menu, MenuLinks } from "../pong-navbar/menu.tsx";
import type { Account, Settings } from "./schema.ts";

type Props = ViewProps<Settings, Account>;

export function AccountView(props: Props): VNode {
  return props.data.userName ? <SignedIn {...props} /> : <SignedOut {...props} />;
}

function SignedOut({ id, config, data: { dialog } }: Props): VNode {
  const view = useView();
  const link = (url: string | undefined, text: string) =>
    url && <a href={safeURL(view.url(url))}>{text}</a>;
  return (
    <>
      <button type="button" {...opens(`${id}Dialog`)}>{view.t("Sign in")}</button>
      <FormDialog intent="signIn" title={view.t("Sign in")} dialog={dialog}>
        <label>
          {view.t("User name")}
          <input name="userid" value={dialog?.userid} autocomplete="username" required autofocus />
        </label>
        <Password name="password" label={view.t("Password")} />
        {link(config.resetPasswordURL, view.t("Forgot your password?"))}
        {link(config.registerURL, view.t("Register"))}
      </FormDialog>
    </>
  );
}

function SignedIn({ id, config, data: { userName, dialog } }: Props): VNode {
  const view = useView();
  const pages = Object.entries(config.userPages).map(([label, layout]) => ({ label, layout }));
  const title = view.t("Change password");
  const caption = (
    <>
      <Icon of={CircleUser} /> {userName}
    </>
  );
  return (
    <>
      <Menu id={`${id}Menu`} caption={caption}>
        <MenuLinks links={pages} />
        {config.changePasswordURL && (
          <button type="button" class="nav-link" {...opens(`${id}Dialog`)}>{title}</button>
        )}
        {config.logoutURL && (
          <form method="post" action={view.postURL}>
            <button type="submit" class="nav-link" name="intent" value="signOut">
              {view.t("Sign out")}
            </button>
          </form>
        )}
      </Menu>
      {config.changePasswordURL && (
        <FormDialog intent="changePassword" title={title} dialog={dialog}>
          <Password name="oldPassword" label={view.t("Current password")} />
          <Password name="newPassword" label={view.t("New password")} isNew />
          <Password name="repeated" label={view.t("Repeat the new password")} isNew />
        </FormDialog>
      )}
    </>
  );
}

interface FormDialogProps extends Pick<Account, "dialog"> {
  intent: string;
  title: string;
  children: ComponentChildren;
}

function FormDialog({ intent, title, dialog, children }: FormDialogProps): VNode {
  const view = useView();
  const id = `${view.id}Dialog`;
  return (
    <Dialog id={id} title={title} width="24rem" open={dialog && true}>
      <form class="dialog-body" method="post" action={view.postURL}>
        <input type="hidden" name="intent" value={intent} />
        {dialog?.problem && <p class="problem" role="alert">{dialog.problem}</p>}
        {children}
        <div class="dialog-actions">
          <button type="button" {...closes(id, Boolean(dialog))}>{view.t("Cancel")}</button>
          <button type="submit" class="primary">{title}</button>
        </div>
      </form>
    </Dialog>
  );
}

function Password({ name, label, isNew }: { name: string; label: string; isNew?: true }): VNode {
  const autocomplete = isNew ? "new-password" : "current-password";
  return (
    <label>
      {label}
      <input type="password" name={name} autocomplete={autocomplete} required />
    </label>
  );
}
