import type { Account, Accounts } from "../../../core/accounts/accounts.ts";
import type { Attempts } from "../../../core/accounts/attempts.ts";
import { isPassword } from "../../../core/accounts/password.ts";
import type { PortalContext } from "../../context.ts";
import { addressOf } from "../failures.ts";
import type { LoginParts } from "../method.ts";

/** The account, if the password is its own. With `secondsToWait`, it was not looked at. */
export type PasswordCheck = (
  c: PortalContext,
  name: string,
  password: string,
) => Promise<{ account?: Account; secondsToWait?: number }>;

/** Checks passwords within the limits for an address and for a name. */
export function passwordCheck(
  { site, failures }: LoginParts,
  accounts: Accounts,
  attempts: Attempts,
): PasswordCheck {
  const { auth, limits } = site.settings;
  // More than one address has, so that it takes several to lock a colleague out.
  const triesForName = 2 * limits.failedSignIns;

  return async (c, name, password) => {
    const address = addressOf(c, auth?.addressHeader);
    const addressWaits = failures.secondsToWait(address);
    if (addressWaits) return { secondsToWait: addressWaits };
    failures.add(address);
    let hasFailed = false;
    try {
      const secondsToWait = await attempts.take(name, triesForName);
      const account = secondsToWait ? undefined : await accounts.find(name);
      hasFailed = secondsToWait > 0 || !await isPassword(password, account?.passwordHash);
      if (hasFailed) return { secondsToWait };
      await attempts.forget(name);
      return { account };
    } finally {
      // An outage of the database is no one's failure.
      if (!hasFailed) failures.takeBack(address);
    }
  };
}
