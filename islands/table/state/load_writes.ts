let loading: Promise<typeof import("./writes.ts")> | undefined;

/**
 * Most visits only read, so the code that writes is loaded when a visitor first comes near. All wait
 * for one promise: two imports may end in either order, and two saves would then too.
 */
export function loadWrites(): Promise<typeof import("./writes.ts")> {
  return loading ??= import("./writes.ts").catch((error) => {
    loading = undefined;
    throw error;
  });
}
