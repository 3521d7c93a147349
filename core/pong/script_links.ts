export const SCRIPT_LINK_PROBLEM = 'Found a "javascript" link. No link may run a script, so it ' +
  'is shown as text. Use a button with "method": "JS", or a module of your own';

/** Whether a text is such an address, or is HTML or JSON that holds one. */
export function hasScriptLink(text: string): boolean {
  return /(^|href\s{0,9}=\s{0,9}\\?["']?|[:[,]\s{0,9}")\s{0,9}javascript:\S/i.test(text);
}
