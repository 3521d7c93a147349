/** Where PoNG looks for a module that a site has written for it. */
export function extModulePath(type: string): string {
  return `ext-module/${type}/${type}.js`;
}

export function extModuleProblem(type: string): string {
  return `"${type}" is a module for PoNG, in ${extModulePath(type)}, and does not run here. ` +
    `Port it to islands/${type}.tsx, as docs/coming-from-pong.md shows`;
}
