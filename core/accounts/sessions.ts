import { randomBytes } from "node:crypto";
import type { User } from "../site/access.ts";
import type { Database } from "../store/database.ts";
import { type Account, userIn } from "./accounts.ts";
import { digest, dropExpired, keyOf, write } from "./tables.ts";

/**
 * Who is signed in to an account. A session is tied to the password hash that it began with, so a
 * new password ends it, and so does a new account of the same name.
 */
export class Sessions {
  constructor(private readonly database: Database) {}

  /** The token for the cookie. The database has only its digest. */
  async start({ user, passwordHash }: Account, until: number): Promise<string> {
    const token = randomBytes(32).toString("base64url");
    await dropExpired(this.database, "topspin_sessions");
    await write(
      this.database,
      "INSERT INTO topspin_sessions (token, name_key, password, expires) VALUES (?, ?, ?, ?)",
      [digest(token), keyOf(user.id), passwordHash, until],
    );
    return token;
  }

  async userOf(token: string): Promise<User | undefined> {
    const [row] = await this.database.query(
      "SELECT a.name, a.full_name, a.roles FROM topspin_sessions s JOIN topspin_accounts a " +
        "ON a.name_key = s.name_key AND a.password = s.password " +
        "WHERE s.token = ? AND s.expires > ?",
      [digest(token), Date.now()],
    );
    return row && userIn(row);
  }

  async end(token: string): Promise<void> {
    await write(this.database, "DELETE FROM topspin_sessions WHERE token = ?", [digest(token)]);
  }
}
