const SUFFIXES = /(_(editable|checkbox|date|datems|img|link|rating))+$/;
const HELPER = /_(zooms|linkForCol)_(.+)$/;

export interface EasyColumn {
  /** As it would be written in `cols`. */
  column: unknown;
  isRowId: boolean;
  /** For `_zooms_` and `_linkForCol_`: the id or the position of the column that it adds to. */
  helps?: string;
}

/** `*Label=id_suffix|width` as a column of a table. */
export function expandColumn(shorthand: string): EasyColumn {
  const [written, width] = shorthand.replace(/^\*/, "").split("|").map((part) => part.trim());
  const [, helper, helps] = written.match(HELPER) ?? [];
  const sides = written.replace(HELPER, "").split("=");
  const suffixes = sides.flatMap((side) => side.match(SUFFIXES)?.[0].slice(1).split("_") ?? []);
  const [label, name = label] = sides.map((side) => side.replace(SUFFIXES, ""));
  const id = name.replaceAll("~", "");
  const cellType = helper
    ? helper === "zooms" ? "largeimg" : "linkFor"
    : suffixes.find((suffix) => suffix !== "editable") ?? typeByName(id);
  const column = {
    id,
    label: label.replaceAll("~", " ").trim(),
    cellType,
    width: width || undefined,
    editable: suffixes.includes("editable") || undefined,
    ratingType: cellType === "rating" ? "3star" : undefined,
  };
  return { column, isRowId: shorthand.startsWith("*"), helps };
}

function typeByName(id: string): string {
  return /image|picture/i.test(id) ? "img" : /rating/i.test(id) ? "rating" : "text";
}
