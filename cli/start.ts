import { Hono } from "hono";
import { SetupError } from "../core/config/problem.ts";
import { openSite } from "../core/site/site.ts";
import { mountSite } from "../routes/portal.ts";
import { type Command, SITE_FLAG } from "./command.ts";

export const start: Command = {
  summary: "Serves a site.",
  flags: {
    site: SITE_FLAG,
    port: { value: "N", help: "The port; else PORT from the environment, else 8000" },
    host: { value: "H", help: "The address to listen on; 127.0.0.1 by default" },
  },
  async run({ flags, site: folder }) {
    const hostname = flags.host ?? "127.0.0.1";
    const port = portFrom(flags.port ?? Deno.env.get("PORT") ?? "8000");
    const site = openSite(folder, { development: isLoopback(hostname) });
    const app = new Hono();
    await mountSite(app, site);
    const onListen = ({ port }: Deno.NetAddr) =>
      console.log(
        `Topspin serves ${site.root} at http://${hostname}:${port}${site.settings.basePath}/`,
      );
    await Deno.serve({ hostname, port, onListen, automaticCompression: true }, app.fetch).finished;
  },
};

function portFrom(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new SetupError(`Cannot use the port "${text}": wanted a number from 0 to 65535`);
}

function isLoopback(hostname: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1|\[::1\])$/.test(hostname);
}
