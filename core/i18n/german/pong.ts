export const PONG: Record<string, string> = {};
