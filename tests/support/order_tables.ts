import { layoutOf } from "./portal.ts";
import { collectionFiles, SHOP, SHOP_ROWS } from "./shop.ts";

const drop = { id: "drop", label: "Delete", cellType: "button", method: "DELETE", confirm: true };
const table = (resourceURL, moduleConfig) =>
  layoutOf([{
    rowId: "t",
    type: "pong-table",
    resourceURL,
    moduleConfig: { dataURL: "rows", maxRows: 25, oneLine: true, ...moduleConfig },
  }]);

/** The shop, with a list of orders, one of customers, and the lines of the order `?id=`. */
export function orderTableFiles(access = "public") {
  const orders = {
    ...SHOP.orders,
    access,
    history: true,
    fields: [...SHOP.orders.fields, { id: "status", options: ["Open", "Paid"] }],
  };
  return {
    ...collectionFiles({ ...SHOP, orders }, SHOP_ROWS),
    "layouts/main.json": table("orders", {
      recordURL: "?layout=lines&id=${id}",
      newURL: "?layout=new",
      importURL: "?layout=import",
      search: true,
      chooseColumns: true,
      bulk: { change: ["status", "freight"], delete: true },
      add: { fields: ["customer"] },
      cols: [
        { id: "_title", label: "Order", cellType: "title" },
        { id: "customer", label: "Customer", cellType: "reference", to: "customers" },
        {
          id: "status",
          label: "Status",
          cellType: "select",
          options: ["Open", "Paid"],
          filter: true,
        },
        { id: "total", label: "Total", cellType: "decimal", total: "sum", filter: true },
        { id: "freight", label: "Freight", cellType: "decimal", hidden: true },
        { id: "placed", label: "Placed", cellType: "datetime", filter: true },
        { ...drop, iconOnly: true },
      ],
    }),
    "layouts/customers.json": table("customers", {
      bulk: { delete: true },
      cols: [{ id: "name" }, drop],
    }),
    "layouts/lines.json": table("lines", {
      where: { order: "${get.id}" },
      add: true,
      cols: [
        { id: "product", label: "Product", cellType: "reference", to: "products", editable: true },
        { id: "quantity", label: "Quantity", cellType: "number", editable: true, required: true },
        { id: "amount", label: "Amount", cellType: "decimal", total: "sum" },
      ],
    }),
  };
}
