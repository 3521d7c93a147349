export const IMPORTS: Record<string, string> = {};
