/** The cells with those inside them. */
export function everyCell<Cell extends { divs?: Cell[]; expand?: { divs: Cell[] } }>(
  cells: Cell[],
): Cell[] {
  return cells.flatMap((cell) => {
    const inner = [...cell.divs ?? [], ...cell.expand?.divs ?? []];
    return [cell, ...everyCell(inner)];
  });
}
