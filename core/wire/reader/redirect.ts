// A redirected POST is repeated as a GET, whose success says nothing about the write. A browser
// does not tell which redirect it followed, so the place where it ended must.

import { isValues } from "../../data/values.ts";
import type { Reply } from "../reply.ts";

const SIGN_IN_PATH =
  /(^|[/_-])(log[_-]?[io]n|sign[_-]?in|sso|o?auth\d?|authorize|sessions?\/new)([/._-]|$)/i;
const PASSWORD_FIELD = /<input[^>]{0,500}type=["']?password/i;

/** What to tell the visitor, unless the redirect led to the result of the write. */
export async function whyNotWritten(
  asked: string,
  reply: Reply,
  get: (url: string) => Promise<Reply>,
): Promise<string | undefined> {
  const [from, to] = [asked, reply.redirectedTo!].map((url) => new URL(url, "http://portal"));
  const [fromPath, toPath] = [from, to].map(({ pathname }) => pathname.replace(/\/$/, ""));
  const leadsBack = [...to.searchParams.values()].some((value) =>
    value.includes(fromPath.replace(/.*\//, "/")) && /^(\/|http)/.test(value)
  );
  const asksToSignIn = SIGN_IN_PATH.test(toPath) || PASSWORD_FIELD.test(reply.text) || leadsBack;
  if (asksToSignIn && !SIGN_IN_PATH.test(fromPath)) {
    return "Nothing was saved: the service asks you to sign in";
  }
  const isOtherOrigin = from.host !== "portal" && from.origin !== to.origin;
  const hasMoved = fromPath === toPath && (from.pathname !== to.pathname || isOtherOrigin);
  if (!hasMoved || reply.status !== 200) return undefined;
  // After 307 and 308 the write did arrive. Its reply is then not what a GET of that address gives.
  const namesOf = ({ data }: Reply) => isValues(data) ? Object.keys(data).join() : typeof data;
  const read = await get(reply.redirectedTo!);
  if (read.status === 200 && namesOf(read) === namesOf(reply)) {
    return "The service has moved to another address, so this may not have been saved";
  }
}
