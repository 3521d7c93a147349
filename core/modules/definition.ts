import type { IconNode } from "lucide";
import type { ComponentType } from "preact";
import type * as z from "zod";
import type { Values } from "../data/values.ts";
import type { ServerView } from "../page/server_view.ts";
import type { ViewProps } from "../view/view.ts";

/** What `modules/<type>/mod.ts` exports. Everything is optional. */
export interface Module<Config = Values, Data = undefined> {
  /** Checks and cleans the configuration. */
  schema?: z.ZodType<Config>;
  /** The name below the resource from which to load the configuration, without `moduleConfig`. */
  definition?: string;
  /** What `${name}` in the configuration's addresses can stand for, so that `validate` checks it. */
  placeholders?(config: Config): Placeholders;
  /** Without `moduleConfig` or `param.confURL`, the configuration is `param` itself. */
  readsParam?: boolean;
  /** Keys of the configuration, at any depth, that arrive translated and so need no `view.t`. */
  texts?: readonly string[];
  /** Runs on the server. What it returns is the component's `data`. */
  load?(view: ServerView<Config>): Data | Promise<Data>;
  /** Answers a form that was posted to `view.postURL`, as happens without JavaScript. */
  submit?(view: ServerView<Config>, fields: FormData): Submitted<Data> | Promise<Submitted<Data>>;
  /** Further rows of the layout, as an author writes them, to stand under this view. */
  rows?(view: ServerView<Config>): Values[];
  /** The view shows what the page is about: a 401, 403 or 404 from its loader is the page's. */
  isSubject?: boolean;
  /** In a header it shows `Account`, so the header does not. */
  showsAccount?: boolean;
  /** The sheets in its folder `optional/` that this configuration needs. Default: all. */
  styles?(config: Config): string[];
  /** The type whose island and style sheet to use, if not its own. */
  island?: string;

  /** Static markup, for a module without an island. */
  View?: ComponentType<ViewProps<Config, Data>>;
  /** Static markup for one place; it wins over the island and over `View`. */
  Header?: ComponentType<ViewProps<Config, Data>>;
  Footer?: ComponentType<ViewProps<Config, Data>>;
  Dialog?: ComponentType<ViewProps<Config, Data>>;
  /** Takes the place of the frame button that opens the dialog. */
  Button?: ComponentType<ButtonProps>;
  /** The standard frame button's icon, and its name where the layout gives none. */
  button?: { icon?: IconNode; label?: string };
}

export const MODULE_KEYS: Record<keyof Module, true> = {
  schema: true,
  definition: true,
  placeholders: true,
  readsParam: true,
  texts: true,
  load: true,
  submit: true,
  rows: true,
  isSubject: true,
  showsAccount: true,
  styles: true,
  island: true,
  View: true,
  Header: true,
  Footer: true,
  Dialog: true,
  Button: true,
  button: true,
};

export interface Placeholders {
  names: readonly string[];
  /** Whether the data may bring further names, which makes an unknown one a mere warning. */
  isOpen?: boolean;
}

export interface ButtonProps {
  /** The id for the button's element. */
  id: string;
  viewId: string;
  actionName?: string;
  resourceURL: string;
  params: Values;
  /** For `opens(dialogId)`. */
  dialogId: string;
}

export interface Submitted<Data> {
  /**
   * `done` redirects, so that a reload does not post again, unless a `target` or `setData` left
   * something to show. `show` and `failed` answer with the page itself.
   */
  outcome: "done" | "show" | "failed";
  /** What to render this view with, in place of calling `load`. */
  data?: Data;
  /** Drops the update that this view was loaded with, as when its record is gone. */
  forgetUpdate?: boolean;
}

/** Gives a module's parts their types. */
export function defineModule<Config = Values, Data = undefined>(
  module: Module<Config, Data>,
): Module<Config, Data> {
  return module;
}
