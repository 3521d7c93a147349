import { didYouMean } from "../config/suggest.ts";
import type { IslandFile } from "../view/island_file.ts";
import { type Module, MODULE_KEYS } from "./definition.ts";
import type { ModuleFiles } from "./find.ts";
import { importFile } from "./import_file.ts";

export interface ModuleEntry {
  type: string;
  module: Module<unknown, unknown>;
  island?: IslandFile;
  isPure?: boolean;
  /** Why it could not be imported. Only the views that use it fail. */
  broken?: unknown;
}

interface ModuleFile {
  default: Module<unknown, unknown>;
}

/** The modules that a site can use, by type. */
export class Registry {
  readonly #files: Map<string, ModuleFiles>;
  readonly #entries = new Map<string, ModuleEntry>();

  /** `plainType` shows the views that name no type. */
  constructor(files: readonly ModuleFiles[], readonly plainType: string) {
    this.#files = new Map(files.map((files) => [files.type, files]));
  }

  /** A registry with all its modules imported. */
  static async load(files: readonly ModuleFiles[], plainType: string): Promise<Registry> {
    const registry = new Registry(files, plainType);
    await registry.import(registry.types);
    return registry;
  }

  /** Readies these types for `get`, with those whose islands they borrow. */
  async import(types: readonly (string | undefined)[]): Promise<void> {
    const missing = [...new Set(types)].map((type = this.plainType) => type)
      .flatMap((type) => !this.#entries.has(type) && this.#files.get(type) || []);
    await Promise.all(missing.map(async (files) => {
      const entry = await importEntry(files);
      const lender = entry.module.island !== entry.type &&
        this.#files.get(entry.module.island ?? "");
      if (lender) this.#entries.set(lender.type, await importEntry(lender));
      this.#entries.set(entry.type, entry);
    }));
  }

  get types(): string[] {
    return [...this.#files.keys()];
  }

  get(type: string | undefined): ModuleEntry | undefined {
    return this.#entries.get(type ?? this.plainType);
  }

  /** The entry whose island a module uses: its own, or a borrowed one. */
  islandOf(entry: ModuleEntry): ModuleEntry | undefined {
    const owner = this.#entries.get(entry.module.island ?? entry.type);
    return owner?.island && owner;
  }
}

async function importEntry({ type, module, island, isPure }: ModuleFiles): Promise<ModuleEntry> {
  try {
    const [moduleFile, islandFile] = await Promise.all([
      module ? importWithDefault<ModuleFile>(module) : undefined,
      island ? importWithDefault<IslandFile>(island) : undefined,
    ]);
    const checked = moduleFile ? withKnownKeys(moduleFile.default) : {};
    return { type, isPure, module: checked, island: islandFile };
  } catch (broken) {
    return { type, module: {}, broken };
  }
}

/** Only a type check would notice a misspelt hook, and `deno run` makes none. */
function withKnownKeys(module: Module<unknown, unknown>): Module<unknown, unknown> {
  const known = Object.keys(MODULE_KEYS);
  const unknown = Object.keys(module).find((key) => !known.includes(key));
  if (!unknown) return module;
  throw new Error(
    `Found the key "${unknown}", which a module does not have${didYouMean(unknown, known)}`,
  );
}

async function importWithDefault<Exports extends { default: unknown }>(
  path: string,
): Promise<Exports> {
  const exports = await importFile<Exports>(path);
  if (!exports.default) throw new Error(`Cannot use ${path}: it has no default export`);
  return exports;
}
