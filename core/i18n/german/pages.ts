export const PAGES: Record<string, string> = {};
