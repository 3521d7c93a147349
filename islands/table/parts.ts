// Code that a plain table does without. The schema lists the parts that a definition needs.

const importers = {
  cards: () => import("./cards.tsx"),
  cells: () => import("./cells/mod.tsx"),
  charts: () => import("./cells/charts.tsx"),
  details: () => import("./details.tsx"),
  filter: () => import("./filter/mod.tsx"),
  number: () => import("./cells/number.ts"),
  paging: () => import("./backend_paging.ts"),
  selection: () => import("./selection.tsx"),
  tools: () => import("./tools.tsx"),
};

export type PartName = keyof typeof importers;
export type Parts = { [Name in PartName]: Awaited<ReturnType<(typeof importers)[Name]>> };

/** Only those that `loadParts` was asked for are there. */
export const parts = {} as Parts;

export async function loadParts(names: PartName[]): Promise<void> {
  await Promise.all(names.map(load));
}

async function load(name: PartName): Promise<void> {
  if (!parts[name]) Object.assign(parts, { [name]: await importers[name]() });
}
