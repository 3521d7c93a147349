import { hasUsableLength, LONGEST_PASSWORD, SHORTEST_PASSWORD } from "../core/accounts/password.ts";
import { SetupError } from "../core/config/problem.ts";

/** Asks twice at a terminal; else it is the first line of standard input. */
export async function readNewPassword(): Promise<string> {
  if (!Deno.stdin.isTerminal()) {
    return checked((await new Response(Deno.stdin.readable).text()).split(/\r?\n/)[0]);
  }
  Deno.stdin.setRaw(true);
  const keys = keysTyped();
  try {
    const password = checked(await ask("Password: ", keys));
    if (await ask("Again: ", keys) === password) return password;
    throw new SetupError("The passwords differ, so nothing was changed");
  } finally {
    Deno.stdin.setRaw(false);
  }
}

function checked(password: string): string {
  if (hasUsableLength(password)) return password;
  throw new SetupError(
    `Cannot use this password: found ${[...password].length} characters, ` +
      `wanted ${SHORTEST_PASSWORD} to ${LONGEST_PASSWORD}`,
  );
}

/** A line that is not echoed. The terminal is raw, so its editing keys are ours to heed. */
async function ask(question: string, keys: Iterator<string, void>): Promise<string> {
  const print = (text: string) => Deno.stderr.write(new TextEncoder().encode(text));
  await print(question);
  let typed: string[] = [];
  while (true) {
    const { value: key = "\x04" } = keys.next();
    if ("\r\n\x03\x04".includes(key)) await print("\r\n");
    if (key === "\r" || key === "\n") return typed.join("");
    if (key === "\x03" || key === "\x04") throw new SetupError("Stopped; nothing was changed");
    if (key === "\x7f" || key === "\b") typed.pop();
    else if (key === "\x15") typed = [];
    else if (key >= " ") typed.push(key);
  }
}

function* keysTyped(): Generator<string, void> {
  const [decoder, buffer] = [new TextDecoder(), new Uint8Array(1024)];
  for (let count; (count = Deno.stdin.readSync(buffer));) {
    const text = decoder.decode(buffer.subarray(0, count), { stream: true });
    // deno-lint-ignore no-control-regex -- an arrow key arrives as an escape sequence
    yield* text.replace(/\x1b[[O][\d;]*[A-Z~]/g, "").replaceAll("\r\n", "\r");
  }
}
