import type { VNode } from "preact";
import { Dialog, opens, valueAt } from "topspin/island";
import type { CellProps, CellType, Feature } from "../components/feature.ts";
import { RowButton } from "../components/row_button.tsx";
import { maySend } from "../state/access.ts";
import { titleOf } from "../state/row.ts";
import { addressIn } from "./addresses.ts";

const PICTURE: CellType = { show: (props) => <Picture {...props} /> };

export default { cells: { img: PICTURE, image: PICTURE } } satisfies Feature;

/** A click runs its `action`, or else shows it enlarged. */
function Picture(props: CellProps): VNode | null {
  const { table, column, row, index } = props;
  const { view } = table;
  const src = addressIn(view, valueAt(row, column.id));
  if (!src) return null;
  const name = titleOf(view, table.config, row) || column.label || column.id;
  const picture = <img src={src} alt={name} loading="lazy" />;
  if (column.method && maySend(table, column)) return <RowButton {...props}>{picture}</RowButton>;
  if (column.nozoom) return picture;

  const dialogId = `${table.id}R${index}Zoom${column.key}`;
  const large = column.largeimg && addressIn(view, valueAt(row, column.largeimg));
  return (
    <>
      <button type="button" aria-label={view.t("Enlarge {name}", { name })} {...opens(dialogId)}>
        {picture}
      </button>
      <Dialog id={dialogId} title={name} width="40rem">
        <div class="dialog-body">
          <img class="enlarged" src={large || src} alt={name} loading="lazy" />
        </div>
      </Dialog>
    </>
  );
}
