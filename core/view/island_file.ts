import type { ComponentType } from "preact";
import type { ViewProps } from "./view.ts";

/** What `islands/<type>.tsx` exports. */
export interface IslandFile {
  default: ComponentType<ViewProps<unknown, unknown>>;
  /**
   * Awaited before the island is rendered or hydrated: the place to import rarely needed code. What
   * it returns is the prop `prepared`.
   */
  prepare?(props: ViewProps<unknown, unknown>): Promise<unknown>;
}
