import type { Values, View } from "topspin/island";
import type { Config } from "../config.ts";
import type { Page } from "../data.ts";

export type RowTest = (row: Values) => boolean;

export interface Scope {
  view: View;
  config: Config;
}

/** The matching rows, for a feature that says something about them. */
export interface Listing extends Scope {
  readonly url: string | undefined;
  readonly collectionQuery: Values;
  allRows(): Promise<Values[]>;
}

/** How a feature takes part in loading rows. */
export interface SourceFeature {
  /** Filters that the service knows by name. */
  filters?(scope: Scope): Values;
  /** Conditions as a collection understands them. No other service gets to see them. */
  collectionQuery?(scope: Scope): Values;
  /** The same as tests of a row, for where the service has not applied them. */
  rowTests?(scope: Scope): Promise<RowTest[]>;
  /** What it adds to a page before that is shown. */
  complete?(listing: Listing, page: Page): Promise<Partial<Page>>;
}
