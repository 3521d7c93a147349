import { readList, type View } from "topspin/island";

/** What else a delete does, in words. Nothing if it will be refused. */
export async function consequencesOf(view: View, url: string): Promise<string | undefined> {
  const { rows } = readList(await view.fetch(url));
  if (rows.some(({ effect }) => effect === "refuse")) return undefined;
  const listed = (wanted: string) =>
    rows.filter(({ effect }) => effect === wanted)
      .map(({ label, count }) => `${view.t(String(label))} (${count})`).join(", ");
  const [gone, cleared] = [listed("cascade"), listed("clear")];
  return [
    gone && view.t("This also deletes: {records}.", { records: gone }),
    cleared && view.t("These will no longer refer to it: {records}.", { records: cleared }),
  ].filter(Boolean).join(" ");
}
