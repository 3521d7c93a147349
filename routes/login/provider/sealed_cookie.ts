import { hkdfSync } from "node:crypto";
import { deleteCookie, getCookie, setCookie } from "hono/cookie";
import { EncryptJWT, jwtDecrypt } from "jose";
import type { PortalContext } from "../../context.ts";

/** A browser keeps 4096 bytes a cookie, and a provider's tokens can be longer. */
const PIECE_LENGTH = 3800;
const MAX_PIECES = 3;
const PACKED_FROM = 1500;

export interface CookieOptions {
  path: string;
  secure: boolean;
}

/** Encrypts and signs. What was sealed for one purpose cannot be opened for another. */
export class Seal<Content> {
  readonly #key: Promise<CryptoKey>;

  constructor(secret: string, purpose: string) {
    const bytes = hkdfSync("sha256", secret, purpose, "topspin", 32);
    this.#key = crypto.subtle.importKey("raw", bytes, "AES-GCM", false, ["encrypt", "decrypt"]);
  }

  /** `until` is in milliseconds, as `Date.now()` gives them. */
  async close(content: Content, until: number): Promise<string> {
    // Tokens are base64 already. Packed, they do not grow by a third again.
    const isLong = JSON.stringify(content).length > PACKED_FROM;
    return new EncryptJWT({ content })
      .setProtectedHeader({ alg: "dir", enc: "A256GCM", ...isLong && { zip: "DEF" } })
      .setExpirationTime(new Date(until))
      .encrypt(await this.#key);
  }

  /** `undefined` for anything that is altered, expired or someone else's. */
  async open(sealed: string): Promise<Content | undefined> {
    if (!sealed) return undefined;
    const opened = await jwtDecrypt<{ content: Content }>(sealed, await this.#key)
      .catch(() => undefined);
    return opened?.payload.content;
  }
}

/** A cookie that only the server can read, kept in pieces when it is long. */
export class SealedCookie<Content> {
  readonly #pieces: string[];

  constructor(
    private readonly c: PortalContext,
    name: string,
    private readonly seal: Seal<Content>,
    private readonly options: CookieOptions,
  ) {
    this.#pieces = Array.from({ length: MAX_PIECES }, (_, i) => i ? `${name}.${i}` : name);
  }

  read(): Promise<Content | undefined> {
    const cookies = getCookie(this.c);
    return this.seal.open(this.#pieces.map((name) => cookies[name] ?? "").join(""));
  }

  /** Gives the number of bytes that it takes. */
  async write(content: Content, until: number): Promise<number> {
    const sealed = await this.seal.close(content, until);
    const room = PIECE_LENGTH * MAX_PIECES;
    if (sealed.length > room) {
      throw new Error(`Found ${sealed.length} bytes of roles and tokens, wanted at most ${room}`);
    }
    const maxAge = Math.max(0, Math.ceil((until - Date.now()) / 1000));
    const options = { ...this.options, httpOnly: true, sameSite: "Lax", maxAge } as const;
    this.#pieces.forEach((name, i) => {
      const piece = sealed.slice(i * PIECE_LENGTH, (i + 1) * PIECE_LENGTH);
      if (piece) setCookie(this.c, name, piece, options);
      else this.#remove(name);
    });
    return sealed.length;
  }

  clear(): void {
    for (const name of this.#pieces) this.#remove(name);
  }

  #remove(name: string): void {
    if (getCookie(this.c, name) !== undefined) deleteCookie(this.c, name, this.options);
  }
}
