export const DIALECT_NAMES = ["json", "pong-2"] as const;

export type DialectName = typeof DIALECT_NAMES[number];
