import ChevronDown from "lucide/dist/esm/icons/chevron-down.mjs";
import CircleUser from "lucide/dist/esm/icons/circle-user.mjs";
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { Icon, useView, valueAt, type ViewProps } from "topspin/island";
import { script } from "./security2/script.ts";
import { type Settings, SignIn } from "./security2/sign_in.ts";

/** The header's part of a sign-in that a script of the site carries out. */
export default function Security2({ id, config, params }: ViewProps<Settings>): VNode {
  const view = useView();
  const { get: _, ...written } = params;
  const param = useMemo(() => Object.keys(written).length ? written : config, []);
  const signIn = useMemo(() => new SignIn(view, config, param), []);
  useEffect(() => signIn.start(), []);
  const visitor = signIn.visitor.value;
  const button = (text: string, onClick: () => void, kind = "nav-link") => (
    <button type="button" class={kind} onClick={onClick}>{text}</button>
  );

  if (visitor === undefined) return <noscript>{view.t("This needs JavaScript")}</noscript>;
  if (!visitor) {
    const start = () => script.mSec_Login(param);
    return (
      <>
        {config.resetPasswordURL && button(view.t("Forgot your password?"), start)}
        {config.registerURL && button(view.t("Register"), start)}
        {config.authDomain && button(view.t("Sign in"), start, "")}
      </>
    );
  }
  const changePassword = () => script.mSec_ChangePassword?.(param, valueAt(visitor.user, "email"));
  return (
    <>
      <button type="button" class="nav-link" popovertarget={`${id}Menu`}>
        <Icon of={CircleUser} /> {visitor.id || view.t("Account")} <Icon of={ChevronDown} />
      </button>
      <div id={`${id}Menu`} class="menu" popover="auto">
        {Object.entries(config.userPages).map(([label, layout]) => (
          <a key={label} class="nav-link" href={view.url("?layout=${layout}", { layout })}>
            {view.t(label)}
          </a>
        ))}
        {config.changePasswordURL && button(view.t("Change password"), changePassword)}
        {button(view.t("Sign out"), () => signIn.signOut())}
      </div>
    </>
  );
}
