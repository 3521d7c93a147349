import { layoutOf } from "../support/portal.ts";
import { linksIn, usePortal } from "../support/shared_portal.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../support/std.ts";

const param = {
  loginURL: "be/login",
  loginPage: "home",
  logoutURL: "be/logout",
  changePasswordURL: "be/password",
  registgerURL: "?layout=join",
  userPages: { Profile: "user/me" },
};
const layout = layoutOf([], { header: { modules: [{ id: "sec", type: "pong-security", param }] } });
const ANN = { cookie: "who=ann" };

async function login(c) {
  const { userid, password } = await c.req.parseBody();
  if (!userid) return c.text(c.req.header("cookie") === ANN.cookie ? "<Ann>" : "Unauthorized");
  if (userid === "down") return c.text("The directory is down", 503);
  if (password !== "p&w") return c.text("Nope");
  c.header("set-cookie", ANN.cookie);
  return userid === "new"
    ? c.json({ loginResult: "Login OK", changePassword: true })
    : c.text("Login OK");
}

describe("pong-security", () => {
  const portal = usePortal({ "layouts/main.json": layout, "layouts/home.json": layout }, {
    routes: (app) => app.post("/be/login", login).post("/be/:other", (c) => c.text("")),
  });
  const post = (fields, headers?) => portal.post("/?_view=sec", fields, headers);
  const sent = () => portal.requests.map(({ url, body }) => [url, body]);
  const destination = ({ headers }) => headers.get("location");

  it("asks with an empty post who is there, and offers to sign in without a script", async () => {
    const html = await portal.text();
    assertEquals(sent(), [["/be/login", ""]]);
    assertEquals(linksIn(html).Register, "/?layout=join");
    assertNotMatch(html, /<script[^>]* src=|Sign out/);
  });

  it("signs in, passes the backend's cookie on and opens loginPage", async () => {
    const reply = await post({ userid: "ann", password: "p&w" });
    assertEquals(sent(), [["/be/login", "userid=ann&password=p%26w"]]);
    assertEquals([destination(reply), reply.headers.get("set-cookie")], [
      "/?layout=home",
      ANN.cookie,
    ]);
    const html = await portal.text("/", { headers: ANN });
    assertMatch(html, /&lt;Ann>.*layout=user\/me.*Sign out/);
  });

  it("takes any other answer for a refusal, and keeps the name but not the password", async () => {
    const html = await (await post({ userid: "ann", password: "s3cret" })).text();
    assertMatch(html, /<dialog[^>]* open.*password is wrong.*value="ann"/);
    assertNotMatch(html, /s3cret/);
  });

  it("lets Cancel close the dialog of a refusal without a script", async () => {
    const html = await (await post({ userid: "ann", password: "x" })).text();
    assertMatch(html, /<button type="submit" form="secDialogCloser">Cancel/);
  });

  it("does not blame the password when the backend fails", async () => {
    assertMatch(await (await post({ userid: "down", password: "x" })).text(), /directory is down/);
  });

  it("asks for a new password when the backend demands one, and sends it if typed twice", async () => {
    const next = destination(await post({ userid: "new", password: "p&w" }));
    assertMatch(await portal.text(next, { headers: ANN }), /<dialog[^>]* open.*Change password/);
    const change = { intent: "changePassword", oldPassword: "a", newPassword: "b" };
    assertMatch(await (await post({ ...change, repeated: "c" }, ANN)).text(), /passwords differ/);
    assertEquals(destination(await post({ ...change, repeated: "b" }, ANN)), "/");
    assertEquals(sent().filter(([url]) => url === "/be/password"), [
      ["/be/password", "oldPassword=a&newPassword=b"],
    ]);
  });

  it("signs out with an empty post", async () => {
    assertEquals(destination(await post({ intent: "signOut" }, ANN)), "/");
    assertEquals(sent(), [["/be/logout", ""]]);
  });
});
