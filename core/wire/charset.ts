const UTF8 = new TextDecoder("utf-8", { fatal: true });

/** A reply's text in its declared charset. Without one it is UTF-8, or else Windows-1252. */
export function decodeBody(bytes: Uint8Array, headers: Headers): string {
  const declared = decoderFor(headers.get("content-type")?.match(/charset="?([\w:.-]+)/i)?.[1]);
  if (declared && declared.encoding !== "windows-1252") return declared.decode(bytes);
  // Many servers declare Latin-1 unasked. Real Latin-1 with an accent is next to never valid UTF-8.
  try {
    return UTF8.decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

function decoderFor(charset = ""): TextDecoder | undefined {
  try {
    return charset ? new TextDecoder(charset) : undefined;
  } catch {
    return undefined;
  }
}
