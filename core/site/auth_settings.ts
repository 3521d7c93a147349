import * as z from "zod";
import * as loose from "../config/loose.ts";
import { addressSchema, secretSchema, templateSchema } from "./environment.ts";

/** `auth` in site.json: sign-in with the site's own accounts, or at an OpenID Connect provider. */
export const authSchema = loose.object({
  accounts: loose.flag.optional()
    .describe("Signs people in by name and password, kept in the site's database."),
  issuer: addressSchema.optional().describe("An OpenID Connect provider's issuer URL."),
  clientId: templateSchema().optional().describe("The portal's client id at the provider."),
  clientSecret: secretSchema.optional()
    .describe("The client's secret, as `${env.NAME}`. A public client has none."),
  cookieSecret: secretSchema.default("${env.TOPSPIN_SECRET}")
    .describe("What seals the login cookie, as `${env.NAME}`: 32 characters or more."),
  origin: addressSchema.optional()
    .describe("The origin that visitors see, where a proxy hides it from the portal."),
  addressHeader: loose.name.refine((name) => /^[\w-]+$/.test(name), "Wanted a header name")
    .optional().describe("The header in which your proxy gives the visitor's IP address."),
  scope: loose.name.default("openid profile email").describe("The scopes to ask for."),
  parameters: z.record(z.string(), loose.name).default({})
    .describe("Further parameters of the sign-in request, such as `audience`."),
  rolesClaim: loose.name.default("roles")
    .describe("The claim that lists a visitor's roles. Dots lead into objects."),
  roles: loose.list(loose.name).default([])
    .describe("Roles to keep for a visitor who has many, beside those that the site's files name."),
  hours: loose.number(z.number().positive().max(24 * 365)).default(8)
    .describe("How long a sign-in lasts."),
  signOutAtProvider: loose.flag.default(false)
    .describe("Whether signing out also ends the visitor's session at the provider."),
}).superRefine((auth, context) => {
  for (const key of ["issuer", "clientId"] as const) {
    if (Boolean(auth.accounts) === (auth[key] === undefined)) continue;
    const message = auth.accounts
      ? `Found "${key}" beside "accounts", wanted either a provider or accounts`
      : `Found no "${key}", wanted it for a provider, or else "accounts": true`;
    context.addIssue({ code: "custom", path: [key], message });
  }
});

export type AuthSettings = z.output<typeof authSchema>;

export type ProviderSettings = AuthSettings & { issuer: string; clientId: string };

export function hasProvider(auth: AuthSettings): auth is ProviderSettings {
  return !auth.accounts;
}
