import { decodeJwt } from "jose";
import { valueAt, type Values } from "../../../core/data/values.ts";
import type { User } from "../../../core/site/access.ts";
import type { Site } from "../../../core/site/site.ts";

/** The visitor whom the provider describes in `claims`: its ID token and user info. */
export function userOf(site: Site, rolesClaim: string, claims: Values, accessToken: string): User {
  // Keycloak, as it comes, names the roles in the access token only.
  const roles = valueAt(claims, rolesClaim) ?? valueAt(claimsIn(accessToken), rolesClaim);
  if (roles === undefined) {
    site.log({ level: "warning", message: whyNoRoles(rolesClaim, claims), user: claims.sub });
  }
  const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
  return {
    id: String(claims.sub),
    name: [claims.name, claims.preferred_username, claims.email].find(isText) ?? String(claims.sub),
    roles: [roles].flat().filter(isText),
  };
}

/** It came straight from the provider, as the ID token did, so it needs no check of its own. */
function claimsIn(token: string): Values {
  try {
    return decodeJwt(token);
  } catch {
    return {};
  }
}

function whyNoRoles(rolesClaim: string, claims: Values): string {
  const isOverage = valueAt(claims._claim_names, rolesClaim) !== undefined ||
    (rolesClaim === "groups" && claims.hasgroups);
  return isOverage
    ? `Found a groups overage in place of the claim "${rolesClaim}", so this visitor has no ` +
      "roles. Have the provider send only the groups assigned to the application, or app roles"
    : `Found no claim "${rolesClaim}" in the ID token, the user info or the access token, so ` +
      `this visitor has no roles. See auth.rolesClaim; there are: ${
        Object.keys(claims).join(", ")
      }`;
}
