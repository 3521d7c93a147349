import * as z from "zod";
import * as loose from "../config/loose.ts";
import { addressSchema, secretSchema, templateSchema } from "./environment.ts";

/** `auth` in site.json: sign-in with an OpenID Connect provider. */
export const authSchema = loose.object({
  issuer: addressSchema.describe("The provider's issuer URL."),
  clientId: templateSchema().describe("The portal's client id at the provider."),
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
  hours: loose.number(z.number().positive().max(24 * 365)).default(8)
    .describe("How long a sign-in lasts."),
  signOutAtProvider: loose.flag.default(false)
    .describe("Whether signing out also ends the visitor's session at the provider."),
});

export type AuthSettings = z.output<typeof authSchema>;
