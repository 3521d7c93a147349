import { SetupError } from "../core/config/problem.ts";
import type { Flag, Invocation } from "./command.ts";

export interface Address {
  hostname: string;
  port: number;
}

export const ADDRESS_FLAGS: Record<string, Flag> = {
  port: { value: "N", help: "The port; else PORT from the environment, else 8000" },
  host: { value: "H", help: "The address to listen on; 127.0.0.1 by default" },
};

const LISTEN_FAULTS: Record<string, string> = {
  AddrInUse: "the port is taken. Choose another with --port",
  AddrNotAvailable: "this machine has no such address. Choose another with --host",
  PermissionDenied: "this user may not open that port. Choose another with --port",
};

export function addressFrom(flags: Invocation["flags"]): Address {
  const port = (flags.port ?? Deno.env.get("PORT"))?.trim() || "8000";
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new SetupError(`Cannot use the port "${port}": wanted a number from 0 to 65535`);
  }
  const hostname = flags.host ?? (isOnDeploy() ? "0.0.0.0" : "127.0.0.1");
  return { hostname: hostname.replace(/^\[(.*)\]$/, "$1"), port: Number(port) };
}

/** Whether only this machine can connect. A platform may listen elsewhere than it was asked to. */
export function isPrivate({ hostname }: Address): boolean {
  return /^(localhost|127(\.\d+){3}|::1)$/i.test(hostname) && !isOnDeploy() &&
    !Deno.env.get("DENO_SERVE_ADDRESS");
}

/** What `open` returns; if it cannot listen at `address`, one line that says why. */
export function listenAt<T>(address: Address, open: () => T): T {
  try {
    return open();
  } catch (error) {
    const { name, message } = error as Error;
    throw new SetupError(`Cannot listen on ${hostOf(address)}: ${LISTEN_FAULTS[name] ?? message}`);
  }
}

export function hostOf({ hostname, port }: Address): string {
  return `${hostname.includes(":") ? `[${hostname}]` : hostname}:${port}`;
}

function isOnDeploy(): boolean {
  return Boolean(Deno.env.get("DENO_DEPLOY"));
}
