import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

/** One of OWASP's settings for scrypt: 32 MB, which a small instance can spare. */
const COST = { ln: 15, r: 8, p: 3 };
const HASH_BYTES = 32;
const STORED = /^\$scrypt\$ln=(\d+),r=(\d+),p=(\d+)\$([\w+/]+)\$([\w+/]+)$/;

export const SHORTEST_PASSWORD = 8;
export const LONGEST_PASSWORD = 1000;

export function hasUsableLength(password: string): boolean {
  return password.length <= LONGEST_PASSWORD && [...password].length >= SHORTEST_PASSWORD;
}

/** In the PHC string format. It states its own cost, so that the cost can be raised later. */
export async function hashPassword(password: string, cost = COST): Promise<string> {
  const salt = randomBytes(16);
  const parts = [salt, await derive(password, salt, cost)]
    .map((bytes) => btoa(String.fromCharCode(...bytes)).replaceAll("=", ""));
  return `$scrypt$ln=${cost.ln},r=${cost.r},p=${cost.p}$${parts.join("$")}`;
}

/** Without a stored hash it takes just as long, so that the time does not tell who has an account. */
export async function isPassword(password: string, stored = ""): Promise<boolean> {
  const match = stored.match(STORED);
  if (!match) return hashPassword(password).then(() => false);
  const [ln, r, p] = match.slice(1, 4).map(Number);
  const [salt, hash] = match.slice(4)
    .map((text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0)));
  return timingSafeEqual(await derive(password, salt, { ln, r, p }), hash);
}

let lastTurn: Promise<unknown> = Promise.resolve();

/** On another thread, and one at a time: a crowd that signs in takes one core and 32 MB. */
function derive(password: string, salt: Uint8Array, { ln, r, p }: typeof COST) {
  const options = { N: 2 ** ln, r, p, maxmem: 256 * r * 2 ** ln };
  // Keyboards differ in how they spell an accented letter.
  const bytes = new TextEncoder().encode(password.normalize("NFKC"));
  const turn = lastTurn.then(() =>
    new Promise<Uint8Array>((resolve, reject) =>
      scrypt(bytes, salt, HASH_BYTES, options, (error, key) => error ? reject(error) : resolve(key))
    )
  );
  lastTurn = turn.catch(() => {});
  return turn;
}
