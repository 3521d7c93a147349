import type { User } from "../site/access.ts";
import type { Database } from "../store/database.ts";
import { digest, dropExpired, write } from "./tables.ts";

/** Whose it is and the millisecond at which it ends tell one sign-in from another. */
interface SignIn {
  user: User;
  until: number;
}

/** Sign-ins at a provider that were ended early. Each is kept as long as its cookie would last. */
export class SignOuts {
  constructor(private readonly database: Database) {}

  async add(signIn: SignIn): Promise<void> {
    await dropExpired(this.database, "topspin_sign_outs");
    await write(
      this.database,
      "INSERT INTO topspin_sign_outs (sign_in, expires) VALUES (?, ?) " +
        "ON CONFLICT (sign_in) DO NOTHING",
      [idOf(signIn), Math.ceil(signIn.until)],
    );
  }

  async has(signIn: SignIn): Promise<boolean> {
    const sql = "SELECT expires FROM topspin_sign_outs WHERE sign_in = ?";
    return (await this.database.query(sql, [idOf(signIn)])).length > 0;
  }
}

function idOf({ user, until }: SignIn): string {
  return digest(`${until} ${user.id}`);
}
