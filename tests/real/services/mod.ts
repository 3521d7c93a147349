import { join } from "node:path";
import { tempFolder } from "../../support/folder.ts";

/** Debian's own, which has its packages. Another Python may come first on PATH. */
const PYTHON = "/usr/bin/python3";

/** Both have 23 players in the club "North". They differ as their frameworks' defaults do. */
export const SERVICES = {
  "Django REST framework": {
    script: "django_shop.py",
    document: "/openapi",
    record: (id) => `/players/${id}/`,
    club: "club",
    paging: "django",
    refusal: { name: "Player 02", words: "already exists" },
  },
  "FastAPI": {
    script: "fastapi_shop.py",
    document: "/openapi.json",
    record: (id) => `/players/${id}`,
    club: "club_id",
    paging: { offset: "skip", limit: "limit", sort: "sort" },
    refusal: { name: "Referee", words: "this name is reserved" },
  },
};

/** Starts one of `SERVICES` on a free loopback port. */
export async function startShop({ script, record }) {
  const folder = tempFolder({});
  const args = ["-B", join(import.meta.dirname, script), join(folder.path, "shop.sqlite")];
  const child = new Deno.Command(PYTHON, { args, stdout: "piped" }).spawn();
  const { value: port } = await child.stdout.pipeThrough(new TextDecoderStream()).getReader()
    .read();
  if (!port) throw new Error(`Cannot start ${script}: are its Debian packages installed?`);
  const url = `http://127.0.0.1:${port.trim()}`;
  return {
    url,
    /** A player as the service has it, or the status if it has none. */
    async player(id) {
      const reply = await fetch(url + record(id));
      const body = await reply.json();
      return reply.ok ? body : reply.status;
    },
    async [Symbol.asyncDispose]() {
      child.kill();
      await child.status;
      folder[Symbol.dispose]();
    },
  };
}
