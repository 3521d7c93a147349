import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useSetData, useView, type ViewProps } from "topspin/island";
import type { Config } from "../modules/order-total/mod.ts";
import { centsOf } from "./order-total/goods.ts";

export default function OrderTotal({ config, data }: ViewProps<Config, number>): VNode {
  const view = useView();
  const cents = useSignal(data);
  useSetData((lines) => cents.value = centsOf(lines));

  const { currency, freeFrom } = config;
  const money = (amount: number): string =>
    amount.toLocaleString(view.page.info.lang, { style: "currency", currency });
  const goods = cents.value / 100;
  const delivery = goods && goods < freeFrom ? config.delivery : 0;
  return (
    <>
      <dl>
        <dt>{view.t("Goods")}</dt>
        <dd>{money(goods)}</dd>
        <dt>{view.t("Delivery")}</dt>
        <dd>{money(delivery)}</dd>
        <dt>{view.t("Total")}</dt>
        <dd aria-live="polite">{money(goods + delivery)}</dd>
      </dl>
      <label>
        <progress max={freeFrom} value={goods} />
        {goods < freeFrom
          ? view.t("{amount} more for free delivery", { amount: money(freeFrom - goods) })
          : view.t("Delivery is free")}
      </label>
    </>
  );
}
