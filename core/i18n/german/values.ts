export const VALUES: Record<string, string> = {};
