import { changeEvents, describeOnBothDatabases } from "../../support/collections.ts";
import { assertEquals, it } from "../../support/std.ts";

const R = "/base/svc/notes";
const FILES = {
  "site.json": { basePath: "/base", limits: { liveConnections: 2 } },
  "svc/notes/collection.json": { fields: ["text"] },
  "svc/other/collection.json": { fields: ["text"] },
};
const liveUrl = async ({ send }) => (await send(`GET ${R}/rows`)).headers.get("topspin-live");

describeOnBothDatabases("A collection's live stream", (newSite) => {
  it("tells of each kind of write, by this instance or another", async () => {
    await using site = await newSite(FILES);
    const [here, there] = [await site.open(), await site.open()];
    await using events = changeEvents(await here.app.request(await liveUrl(here)));
    await here.send(`POST ${R}`, { text: "a" });
    assertEquals(await events.next(), 1);
    await there.send(`PATCH ${R}/rows/1`, { text: "b" });
    assertEquals(await events.next(), 2);
    await there.send(`DELETE ${R}/rows/1`);
    assertEquals(await events.next(), 3);
  });

  it("tells of a change that was missed before connecting or between connections", async () => {
    await using site = await newSite(FILES);
    const portal = await site.open();
    const url = await liveUrl(portal);
    await portal.send(`POST ${R}`, { text: "a" });
    await using first = changeEvents(await portal.app.request(url));
    assertEquals(await first.next(), 1);
    await portal.send(`POST ${R}`, { text: "b" });
    const headers = { "last-event-id": "1" };
    await using second = changeEvents(await portal.app.request(url, { headers }));
    assertEquals(await second.next(), 2);
  });

  it("is silent about other collections and about writes that change nothing", async () => {
    await using site = await newSite(FILES);
    const portal = await site.open();
    await portal.send(`POST ${R}`, { text: "a" });
    await using quiet = changeEvents(await portal.app.request(await liveUrl(portal)));
    await using other = changeEvents(await portal.app.request("/base/svc/other/_live?revision=0"));
    await portal.send(`PATCH ${R}/rows/1`, { text: "a" });
    await portal.send(`POST ${R}`, { id: 1 });
    await portal.send("POST /base/svc/other", { text: "a" });
    await other.next();
    await portal.close();
    assertEquals(await quiet.next(), undefined);
  });

  it("refuses connections past the limit until one leaves", async () => {
    await using site = await newSite(FILES);
    const { app, send } = await site.open();
    const connect = () => app.request(`${R}/_live`);
    await send(`HEAD ${R}/_live`);
    const replies = [await connect(), await connect(), await connect()];
    assertEquals(replies.map(({ status }) => status), [200, 200, 503]);
    await replies[0].body.cancel();
    assertEquals((await connect()).status, 200);
  });
});
