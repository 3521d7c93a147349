import { assertEquals, assertThrows, describe, it } from "../../support/std.ts";
import { Hub } from "../../../core/hub/hub.ts";
import { Session } from "../../../core/hub/session.ts";
import { Failure } from "../../../core/wire/failure.ts";

function hubOf(resources) {
  const hub = new Hub();
  const heard = [];
  for (const [id, resource] of Object.entries(resources)) {
    hub.resources.set(id, resource);
    hub.receive(id, ({ to }) => heard.push(to));
  }
  return { hub, heard };
}

describe("the hub", () => {
  it("keeps the latest message of each kind for a receiver that comes late", () => {
    const hub = new Hub();
    hub.dispatch([1, 2].map((data) => ({ kind: "setData", to: "a", data })));
    hub.dispatch([{ kind: "update", to: "a" }]);
    const heard = [];
    hub.receive("a", ({ kind, data }) => heard.push(data ?? kind));
    assertEquals(heard, [2, "update"]);
  });

  it('reads "this", "*" and an id with Content after it', () => {
    const { hub, heard } = hubOf({ form: "/r", table: "/r", other: "/s", menu: undefined });
    hub.dispatch(["this", "*", "otherContent"].map((to) => ({ kind: "update", to })), "form");
    assertEquals(heard, ["form", "table", "other"]);
  });

  it("stops a cycle with a message, and delivers the rest", () => {
    const { hub, heard } = hubOf({ a: "", b: "", c: "" });
    const updates = ["a", "c"].map((to) => ({ kind: "update", to, trail: ["a", "b"] }));
    assertThrows(() => hub.dispatch(updates, "b"), Failure, "a → b → a");
    assertEquals(heard, ["c"]);
  });
});

describe("the session map", () => {
  function jarOf(cookie) {
    const jar = { cookie, read: () => jar.cookie, write: (header) => jar.cookie = header };
    return jar;
  }

  it("stays under the base path and keeps what another tab wrote", () => {
    const jar = jarOf("");
    const [first, second] = [new Session(jar, "/foo"), new Session(jar, "/foo")];
    first.set("a", 1);
    second.set("b", 2);
    assertEquals(
      jar.cookie,
      "topspin-session=%7B%22a%22%3A1%2C%22b%22%3A2%7D; Path=/foo/; SameSite=Lax",
    );
  });

  it("starts empty from a cookie that is not a map", () => {
    for (const value of ["%", "[1]", "{", ""]) {
      assertEquals(new Session(jarOf(`topspin-session=${value}`), "").get(), {});
    }
  });
});
