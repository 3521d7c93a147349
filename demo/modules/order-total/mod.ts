import { defineModule, loose, type z } from "topspin/module";
import { centsOf } from "../../islands/order-total/goods.ts";

const schema = loose.object({
  currency: loose.name.describe('A code such as "EUR".'),
  delivery: loose.number().describe("What delivery costs."),
  freeFrom: loose.number().describe("The value of goods from which it is free."),
});

export type Config = z.output<typeof schema>;

/** The demo's sum of the order lines that a table hands it. */
export default defineModule({ schema, load: ({ inbox }) => centsOf(inbox.setData?.data) });
