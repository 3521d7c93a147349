import * as z from "zod";
import * as loose from "../config/loose.ts";
import { isValues } from "../data/values.ts";

/** A visitor who has signed in. */
export interface User {
  id: string;
  name: string;
  roles: readonly string[];
}

/** Everyone, anyone signed in, or anyone with one of these roles. */
export type AccessRule = "public" | "user" | readonly string[];

export interface Access {
  read: AccessRule;
  write: AccessRule;
}

export const ruleSchema: z.ZodType<AccessRule> = z.union(
  [loose.choice(["public", "user"]), z.array(loose.name)],
  { error: 'Wanted "public", "user" or a list of roles' },
);

/** One rule for both, or `read` and `write` apart, which may have `more` keys beside them. */
export function accessSchemaWith<More extends z.ZodRawShape>(
  more: More,
): z.ZodType<Access & Partial<z.output<z.ZodObject<More>>>> {
  const apart = loose.object({
    read: ruleSchema.describe("Who may see it."),
    write: ruleSchema.describe("Who may change it."),
    ...more,
  });
  const error = ({ errors: [, ofObject] }: { errors: z.core.$ZodIssue[][] }) => {
    const inner = ofObject.find(({ path }) => Object.hasOwn(more, String(path[0])));
    return inner
      ? `Found a mistake in "${inner.path.join(".")}": ${inner.message}`
      : 'Wanted "public", "user", a list of roles, or an object with "read" and "write"';
  };
  return z.union([ruleSchema, apart], { error })
    .transform((access) => (isValues(access) ? access : { read: access, write: access }) as never)
    .describe('Who may use it: "public", "user", a list of roles, or "read" and "write" apart.');
}

export const accessSchema: z.ZodType<Access> = accessSchemaWith({});

/** No rule means everyone. */
export function allows(rule: AccessRule | undefined, user: User | undefined): boolean {
  if (rule === undefined || rule === "public") return true;
  if (!user) return false;
  return rule === "user" || rule.some((role) => user.roles.includes(role));
}
