export const WIDGETS: Record<string, string> = {};
