import type { User } from "../site/access.ts";
import type { Database } from "../store/database.ts";
import { keyOf, write } from "./tables.ts";

export interface Account {
  /** Its `id` is the name to sign in with, as it was first written. */
  user: User;
  passwordHash: string;
}

export interface AccountChanges {
  name?: string;
  roles?: readonly string[];
  passwordHash?: string;
}

/** The accounts in the site's database. Nothing is cached, so a change holds on every instance. */
export class Accounts {
  constructor(private readonly database: Database) {}

  async find(id: string): Promise<Account | undefined> {
    const sql = "SELECT * FROM topspin_accounts WHERE name_key = ?";
    const [row] = await this.database.query(sql, [keyOf(id)]);
    return row && { user: userIn(row), passwordHash: String(row.password) };
  }

  async list(): Promise<User[]> {
    const rows = await this.database.query("SELECT name, full_name, roles FROM topspin_accounts");
    return rows.map(userIn).sort((a, b) => a.id.localeCompare(b.id, "en"));
  }

  async isEmpty(): Promise<boolean> {
    return !(await this.database.query("SELECT name FROM topspin_accounts LIMIT 1")).length;
  }

  /** False if the name is taken. */
  async add({ user: { id, name, roles }, passwordHash }: Account): Promise<boolean> {
    const added = await write(
      this.database,
      "INSERT INTO topspin_accounts (name_key, name, full_name, roles, password) " +
        "VALUES (?, ?, ?, ?, ?) ON CONFLICT (name_key) DO NOTHING RETURNING name",
      [keyOf(id), id, name, JSON.stringify(roles), passwordHash],
    );
    return added.length > 0;
  }

  /** The account as it now is, if there is one. */
  async change(id: string, changes: AccountChanges): Promise<User | undefined> {
    const { name = null, roles, passwordHash = null } = changes;
    const [row] = await write(
      this.database,
      "UPDATE topspin_accounts SET full_name = COALESCE(?, full_name), " +
        "roles = COALESCE(?, roles), password = COALESCE(?, password) " +
        "WHERE name_key = ? RETURNING name, full_name, roles",
      [name, roles ? JSON.stringify(roles) : null, passwordHash, keyOf(id)],
    );
    return row && userIn(row);
  }

  remove(id: string): Promise<void> {
    return this.database.transaction(async (query) => {
      await query("DELETE FROM topspin_accounts WHERE name_key = ?", [keyOf(id)]);
      await query("DELETE FROM topspin_sessions WHERE name_key = ?", [keyOf(id)]);
    });
  }
}

export function userIn({ name, full_name, roles }: Record<string, unknown>): User {
  return { id: String(name), name: String(full_name), roles: JSON.parse(String(roles)) };
}
