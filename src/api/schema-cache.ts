import { warnOfUnknownOptions, type OptionNames } from '../diagnostics/unknown-options.js';
import { Locations } from '../load/locations.js';
import type { Location } from '../load/options.js';
import { loadLocations, SCHEMA_OPTIONS, type SchemaOptions } from './load-schema.js';
import { PromiseCache } from './promise-cache.js';
import { runtime } from './runtime.js';
import type { Schema } from './schema.js';

/** The options of a `SchemaCache`. */
export interface CacheOptions extends SchemaOptions {
  /** How many schemas to keep. Past that, the one unused for longest goes. The default is 100. */
  maxSchemas?: number;
}

export const CACHE_OPTIONS: OptionNames<CacheOptions> = { ...SCHEMA_OPTIONS, maxSchemas: true };

/** Loads each schema once, however many ask at a time. A load that fails is tried again when next asked for. */
export class SchemaCache {
  readonly #options: CacheOptions;
  readonly #loads: PromiseCache<Schema>;

  /** The options apply to every load. */
  constructor(options: CacheOptions = {}) {
    warnOfUnknownOptions('SchemaCache', options, CACHE_OPTIONS);
    this.#options = options;
    this.#loads = new PromiseCache(options.maxSchemas);
  }

  /** The schemas that are loaded or loading. */
  get size(): number {
    return this.#loads.entries.size;
  }

  /** Loads a schema, unless the cache has it or is loading it. */
  load(location: Location | readonly Location[]): Promise<Schema> {
    return this.#loads.get(this.#keyOf(location), () => loadLocations(location, this.#options));
  }

  /** Whether the cache has a schema, or is loading it. */
  has(location: Location | readonly Location[]): boolean {
    return this.#loads.entries.has(this.#keyOf(location));
  }

  /** Returns whether it was there. Whoever holds the schema may go on using it. */
  remove(location: Location | readonly Location[]): boolean {
    return this.#loads.entries.delete(this.#keyOf(location));
  }

  /** Forgets every schema. */
  clear(): void {
    this.#loads.entries.clear();
  }

  #keyOf(location: Location | readonly Location[]): string {
    const locations = new Locations(runtime().fileSystem, this.#options.baseDir);
    return JSON.stringify([location].flat().map((item) => locations.toUrl(item)));
  }
}
