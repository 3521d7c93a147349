// A described resource, alike whether Topspin stores it or an upstream serves it.

import type { Access } from "../site/access.ts";
import { liesIn, segmentsReadLoosely } from "../site/loose_path.ts";
import type { Settings } from "../site/settings.ts";
import { type Definition, isNumbered } from "../store/definition.ts";
import type { Description } from "../store/description.ts";
import type { Model } from "../store/model/model.ts";
import { type Field, labelFor } from "../store/field.ts";
import { iconFor, singularOf } from "./names.ts";
import type { Endpoints, Served, ServedField } from "./resource.ts";

export interface Resource extends Description, Endpoints {
  /** Its folder below `svc/`, which is also the name of its list page. */
  name: string;
  /** That folder, as an address from the site's base. */
  home: string;
  /** Without derived pages, nothing may link to them. */
  hasPages: boolean;
  label: string;
  singular: string;
  icon: string;
  group?: string;
  menu?: boolean;
  columns?: string[];
  fields: ServedField[];
  /** The fields that its addresses need beside the key. */
  parents: Field[];
  /** Whether a new record gets its key from the service. */
  isKeyGiven: boolean;
  access?: Access;
  /** Whether a deleted record can be erased for good. */
  mayErase?: boolean;
  /** For a collection. */
  stored?: Model;
}

export function storedResource(stored: Model, settings: Settings): Resource {
  const { name, definition } = stored;
  const named = namesOf(name, definition, settings);
  const rows = `${named.home}/${definition.dataURL}`;
  const record = `${rows}/\${${definition.key.id}}`;
  return {
    ...definition,
    ...named,
    stored,
    parents: [],
    isKeyGiven: isNumbered(definition) || definition.key.readOnly,
    list: { URL: rows, filters: {} },
    read: { URL: `${record}?_titles=1` },
    create: { URL: named.home, method: "POST" },
    change: { URL: `${record}?_titles=1`, method: "PATCH" },
    delete: { URL: record, method: "DELETE" },
    operations: [],
  };
}

export function servedResource(name: string, served: Served, settings: Settings): Resource {
  const { list, read, create, operations } = served;
  const address = (list ?? read ?? create ?? operations.at(0))?.URL ?? "";
  return {
    ...served,
    ...namesOf(name, served, settings),
    isKeyGiven: served.key.readOnly || isNumbered(served),
    access: served.access ?? upstreamAccess(settings, address),
  };
}

function namesOf(name: string, written: Definition | Served, { language, pages }: Settings) {
  const folders = name.split("/");
  const label = written.label ?? labelFor(folders.at(-1)!);
  return {
    name,
    home: `svc/${folders.map(encodeURIComponent).join("/")}`,
    hasPages: pages,
    label,
    singular: written.singular ?? (language.startsWith("EN") ? singularOf(label) : label),
    icon: written.icon ?? iconFor(folders.at(-1)!),
    group: written.group ?? (folders.length > 1 ? labelFor(folders.at(-2)!) : undefined),
  };
}

function upstreamAccess({ upstreams }: Settings, address: string): Access | undefined {
  const segments = segmentsReadLoosely(address);
  return Object.entries(upstreams).sort(([a], [b]) => b.length - a.length)
    .find(([mount]) => liesIn(segmentsReadLoosely(mount), segments))?.[1].access;
}
