import { Accounts } from "../core/accounts/accounts.ts";
import { Attempts } from "../core/accounts/attempts.ts";
import { openLoginDatabase } from "../core/accounts/open.ts";
import { hashPassword } from "../core/accounts/password.ts";
import { SetupError } from "../core/config/problem.ts";
import { didYouMean } from "../core/config/suggest.ts";
import { own } from "../core/data/values.ts";
import type { User } from "../core/site/access.ts";
import { openSite } from "../core/site/site.ts";
import type { Database } from "../core/store/database.ts";
import { Refusal, UnavailableError } from "../core/store/refusal.ts";
import { type Command, type Invocation, SITE_FLAG } from "./command.ts";
import { readNewPassword } from "./password_input.ts";

/** Gives what to print. */
type Action = (database: Database, id: string, flags: Invocation["flags"]) => Promise<string>;

const NAME = /^[^\s\p{C}]([^\p{C}]{0,98}[^\s\p{C}])?$/u;
const ACTIONS: Record<string, Action> = { add, list, change, remove };

export const user: Command = {
  summary: "Keeps the site's accounts. ACTION is add, list, change or remove.\n" +
    "A password is asked for, or read from standard input.",
  operands: ["ACTION", "[NAME]"],
  flags: {
    site: SITE_FLAG,
    roles: { value: "A,B", mayBeEmpty: true, help: 'All of the account\'s roles; "" for none' },
    name: { value: "TEXT", help: "The full name, which pages show" },
    password: { help: "Set a new password; change does so too when given no other flag" },
  },
  async run({ flags, operands: [verb, id], site: folder }) {
    const action = own(ACTIONS, verb);
    if (!action) {
      const hint = didYouMean(verb, Object.keys(ACTIONS));
      throw new SetupError(`Found "${verb}", wanted add, list, change or remove${hint}`);
    }
    if ((verb === "list") !== (id === undefined)) {
      throw new SetupError(`Wanted "user ${verb}${verb === "list" ? "" : " NAME"}"; see --help`);
    }
    if (verb === "remove" && flags.roles !== undefined) {
      throw new SetupError('To take a role away, name those that stay: "user change NAME --roles"');
    }
    const site = openSite(folder);
    if (!site.settings.auth?.accounts) {
      throw new SetupError(
        'This site has no accounts: add "auth": { "accounts": true } to site.json',
      );
    }
    const database = await openLoginDatabase(site);
    try {
      console.log(await action(database, id, flags));
    } catch (error) {
      if (!(error instanceof UnavailableError || error instanceof Refusal)) throw error;
      throw new SetupError(`Cannot ${verb} ${id ?? "the accounts"}: ${error.message}`);
    } finally {
      await database.close();
    }
  },
};

async function add(database: Database, id: string, flags: Invocation["flags"]): Promise<string> {
  if (!NAME.test(id)) {
    throw new SetupError(
      `Cannot add ${
        JSON.stringify(id)
      }: wanted 1 to 100 visible characters, without spaces round them`,
    );
  }
  const accounts = new Accounts(database);
  const taken = new SetupError(`Cannot add ${id}: there is such an account. See "user change"`);
  if (await accounts.find(id)) throw taken;
  const user = { id, name: flags.name ?? id, roles: rolesIn(flags.roles) ?? [] };
  const passwordHash = await hashPassword(await readNewPassword());
  if (!await accounts.add({ user, passwordHash })) throw taken;
  await new Attempts(database).forget(id);
  return `Added ${described(user)}`;
}

async function list(database: Database): Promise<string> {
  const users = await new Accounts(database).list();
  const rows = users.map((
    { id, name, roles },
  ) => [id, roles.join(",") || "-", name === id ? "" : name]);
  const widthOf = (column: number) => Math.max(...rows.map((row) => row[column].length));
  return rows.map((row) => row.map((text, i) => text.padEnd(widthOf(i))).join("  ").trimEnd())
    .join("\n") || 'There is no account yet. Add one with "deno task user add NAME --roles a,b"';
}

async function change(database: Database, id: string, flags: Invocation["flags"]): Promise<string> {
  const accounts = new Accounts(database);
  const before = await existing(accounts, id);
  const [name, roles] = [flags.name, rolesIn(flags.roles)];
  const setsPassword = flags.password !== undefined || (!name && !roles);
  const passwordHash = setsPassword ? await hashPassword(await readNewPassword()) : undefined;
  const after = await accounts.change(id, { name, roles, passwordHash });
  if (!after) throw new SetupError(`Cannot change ${before.id}: it has just been removed`);
  if (!setsPassword) return `Changed ${described(after)}`;
  await new Attempts(database).forget(id);
  return `Changed ${described(after)}. The new password has ended all its sign-ins`;
}

async function remove(database: Database, id: string): Promise<string> {
  const accounts = new Accounts(database);
  const user = await existing(accounts, id);
  await accounts.remove(id);
  return `Removed ${user.id}. Their records stay, and would belong to a new account of that name`;
}

async function existing(accounts: Accounts, id: string): Promise<User> {
  const account = await accounts.find(id);
  if (account) return account.user;
  const ids = (await accounts.list()).map((user) => user.id);
  throw new SetupError(`There is no account "${id}"${didYouMean(id, ids)}`);
}

function rolesIn(written?: string): string[] | undefined {
  const roles = written?.split(",").map((role) => role.trim()).filter(Boolean);
  return roles && [...new Set(roles)];
}

function described({ id, roles }: User): string {
  return `${id}, ${roles.length ? `with the roles ${roles.join(", ")}` : "without roles"}`;
}
