import type { Generated } from "./source.ts";

/** What a command says at its end. */
export function report({ made, guessed, leftOut }: Generated, steps: string[]): string {
  const sections = {
    "Made": made,
    "Guessed, so please check": guessed,
    "Left out": leftOut,
    "Run next": steps,
  };
  return Object.entries(sections).filter(([, lines]) => lines.length)
    .map(([title, lines]) => `${title}:\n${lines.map((line) => `  ${line}\n`).join("")}`)
    .join("\n");
}
