import type { VNode } from "preact";
import { LONGEST_PASSWORD, SHORTEST_PASSWORD } from "../../../core/accounts/password.ts";
import type { User } from "../../../core/site/access.ts";
import { useView } from "../../../core/view/hooks.ts";

const LENGTHS = { least: SHORTEST_PASSWORD, most: LONGEST_PASSWORD };

export interface Problem {
  status: 403 | 422 | 429;
  text: string;
}

export function SignInForm(
  { name, problem, hasNoAccount }: { name?: string; problem?: Problem; hasNoAccount: boolean },
): VNode {
  const view = useView();
  return (
    <form method="post">
      {hasNoAccount && (
        <div class="notice">
          <p>
            {view.t("There is no account yet. To add the first, run this in the site's folder:")}
          </p>
          <pre dir="ltr">deno task user add NAME --roles admin</pre>
        </div>
      )}
      <ProblemText problem={problem} />
      <label>
        {view.t("User name")}
        <input
          id="username"
          name="username"
          value={name}
          autocomplete="username"
          autocapitalize="none"
          spellcheck={false}
          required
          autofocus={!name}
        />
      </label>
      <Password name="password" label={view.t("Password")} autofocus={Boolean(name)} />
      <button type="submit" class="primary">{view.t("Sign in")}</button>
    </form>
  );
}

export function PasswordForm(
  { user, back, problem }: { user: User; back: string; problem?: Problem },
): VNode {
  const view = useView();
  return (
    <form method="post">
      <ProblemText problem={problem} />
      <label>
        {view.t("User name")}
        <input id="username" name="username" value={user.id} autocomplete="username" readonly />
      </label>
      <Password name="current" label={view.t("Current password")} autofocus />
      <Password name="password" label={view.t("New password")} isNew />
      <Password name="repeated" label={view.t("Repeat the new password")} isNew />
      <p class="hint">
        {view.t("At least {least} characters. A few words make a good one.", LENGTHS)}
      </p>
      <button type="submit" class="primary">{view.t("Change password")}</button>
      <a href={back}>{view.t("Cancel")}</a>
    </form>
  );
}

export function PasswordChanged({ back }: { back: string }): VNode {
  const view = useView();
  return (
    <>
      <p>{view.t("You stay signed in here, and are signed out everywhere else.")}</p>
      <a class="button primary" href={back}>{view.t("Continue")}</a>
    </>
  );
}

function ProblemText({ problem }: { problem?: Problem }): VNode | undefined {
  const view = useView();
  return problem && <p class="problem" role="alert">{view.t(problem.text, LENGTHS)}</p>;
}

function Password(
  { name, label, isNew, autofocus }: {
    name: string;
    label: string;
    isNew?: true;
    autofocus?: boolean;
  },
): VNode {
  return (
    <label>
      {label}
      <input
        type="password"
        id={name}
        name={name}
        autocomplete={isNew ? "new-password" : "current-password"}
        minlength={isNew && SHORTEST_PASSWORD}
        required
        autofocus={autofocus}
      />
    </label>
  );
}
