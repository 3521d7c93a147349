/** Most visits only read, so the code that writes is loaded when a visitor first comes near. */
export function loadWrites(): Promise<typeof import("./writes.ts")> {
  return import("./writes.ts");
}
