import { Failures, MAX_ADDRESSES } from "../../../routes/login/failures.ts";
import { signedIn, startProvider } from "../../support/login.ts";
import { layoutOf } from "../../support/portal.ts";
import { assert, assertEquals, describe, it } from "../../support/std.ts";

const files = { "site.json": { limits: { failedSignIns: 3 } }, "layouts/main.json": layoutOf([]) };

describe("failed sign-ins", () => {
  it("stop an address at the limit, whatever it claims, but not those signed in", async () => {
    await using provider = await startProvider();
    await using portal = await provider.portal(files);
    const member = await signedIn(portal, "member");
    const statuses = [];
    for (let i = 0; i < 5; i++) {
      const headers = { "x-forwarded-for": `192.0.2.${i}` };
      const reply = await fetch(`${portal.origin}/auth/callback?state=x&code=y`, { headers });
      await reply.body.cancel();
      statuses.push(reply.status);
      if (reply.status === 429) assert(Number(reply.headers.get("retry-after")) > 0);
    }
    assertEquals(statuses, [400, 400, 400, 429, 429]);
    assert((await member.text(portal)).includes("Member Account"));
  });

  it("are counted by the proxy's header if one is named, and by network for IPv6", async () => {
    await using provider = await startProvider();
    await using portal = await provider.portal(files, { auth: { addressHeader: "X-Client" } });
    const from = async (address, path) =>
      (await portal.request(path, { headers: { "x-client": address } })).status;
    for (let i = 1; i <= 3; i++) await from(`192.0.2.${i}, 2001:db8::${i}`, "/auth/callback");
    assertEquals(await from("2001:db8:0:0:1::9", "/auth/login"), 429);
    assertEquals(await from("2001:db8:0:1::1", "/auth/login"), 303);
  });

  it("are forgotten after ten minutes", () => {
    let now = 0;
    const failures = new Failures(2, () => now);
    failures.add("a");
    failures.add("a");
    assertEquals(failures.secondsToWait("a"), 600);
    now = 600_000;
    assertEquals(failures.secondsToWait("a"), 0);
    failures.add("a");
    assertEquals(failures.secondsToWait("a"), 0);
  });

  it("are kept for a bounded number of addresses", () => {
    const failures = new Failures(1, () => 0);
    for (let i = 0; i <= MAX_ADDRESSES; i++) failures.add(String(i));
    assertEquals(["0", "1"].map((address) => failures.secondsToWait(address)), [0, 600]);
  });
});
