import { SchemaError, ValidationError } from '../diagnostics/errors.js';
import type { MessageDraft, DiagnosticDraft } from '../diagnostics/draft.js';
import { renderDiagnostic } from '../diagnostics/render.js';
import { warnOfUnknownOptions, type OptionNames } from '../diagnostics/unknown-options.js';
import { Locations, resolveUrl } from '../load/locations.js';
import type { Location, SchemaEntry } from '../load/options.js';
import { XSD_NAMESPACE } from '../model/names.js';
import { chunksOf, type XmlSource } from '../validate/input.js';
import { STREAM_OPTIONS, type StreamOptions } from '../validate/options.js';
import type { ValidationResult } from '../validate/validator.js';
import { loadParts } from './load-schema.js';
import { scanDocument, type Chunk, type ScanOptions, type DocumentScan } from './namespaces.js';
import { PromiseCache } from './promise-cache.js';
import { runtime } from './runtime.js';
import { CACHE_OPTIONS, type CacheOptions } from './schema-cache.js';
import { Schema } from './schema.js';

/** A loaded schema, or where to load one from when it is first needed. */
export type SchemaSource = Schema | Location | readonly Location[];

/** The options of a `SchemaRegistry`. */
export interface RegistryOptions extends CacheOptions {
  /** For documents whose namespace has no schema. */
  default?: SchemaSource;
  /** Follows the root's `xsi:schemaLocation` and `xsi:noNamespaceSchemaLocation` where nothing is registered. */
  useHints?: boolean;
}

const REGISTRY_OPTIONS: OptionNames<RegistryOptions> = { ...CACHE_OPTIONS, default: true, useHints: true };

/** Picks the schema for a document by the namespace of its root element. */
export class SchemaRegistry {
  readonly #options: RegistryOptions;
  readonly #sources = new Map<string, SchemaSource>();
  readonly #loads: PromiseCache<Schema>;

  /** The options apply to every load. */
  constructor(options: RegistryOptions = {}) {
    warnOfUnknownOptions('SchemaRegistry', options, REGISTRY_OPTIONS);
    this.#options = options;
    this.#loads = new PromiseCache(options.maxSchemas);
  }

  get namespaces(): string[] {
    return [...this.#sources.keys()];
  }

  /** The empty string stands for no namespace. */
  register(namespace: string, schema: SchemaSource): this {
    if (typeof namespace !== 'string' || !schema) {
      throw new TypeError('register needs a namespace, and a schema or its location.');
    }
    this.#sources.set(namespace, schema);
    return this;
  }

  /** Returns whether the namespace was registered. */
  unregister(namespace: string): boolean {
    return this.#sources.delete(namespace);
  }

  /** Forgets all that it has loaded, so that changed files are read again. Registrations stay. */
  clearCache(): void {
    this.#loads.entries.clear();
  }

  /**
   * Reads as far as the root's start tag, and closes the source. Hints are relative to the option `name`.
   * If that much is malformed, or no schema applies, it rejects with a `ValidationError`.
   */
  async schemaFor(document: XmlSource, options: ScanOptions = {}): Promise<Schema> {
    warnOfUnknownOptions('schemaFor', options, STREAM_OPTIONS);
    const chunks = chunksOf(document, options.signal);
    try {
      return await this.#chooseSchema(chunks, [], options);
    } finally {
      await chunks.return();
    }
  }

  /** Validates text, bytes or a stream, in one pass. A document that no schema applies to is invalid. */
  async validate(document: XmlSource, options: StreamOptions = {}): Promise<ValidationResult> {
    const chunks = chunksOf(document, options.signal);
    const head: Chunk[] = [];
    try {
      return await (
        await this.#chooseSchema(chunks, head, options)
      ).validateStream(concatChunks(head, chunks), options);
    } catch (error) {
      if (error instanceof ValidationError) return { valid: false, errors: error.diagnostics };
      throw error;
    } finally {
      await chunks.return();
    }
  }

  /**
   * Loads one schema for all these namespaces, from their registered locations or else through resolvers
   * and catalogs. One that is found nowhere is among the schema's warnings.
   */
  async loadNamespaces(namespaces: Iterable<string>): Promise<Schema> {
    const unhinted = [...namespaces].map((namespace) => [namespace, undefined] as const);
    return this.#load(this.#entriesFor(new Map(unhinted), '<namespaces>'));
  }

  async #chooseSchema(
    chunks: AsyncIterator<Chunk, void>,
    head: Chunk[],
    options: ScanOptions,
  ): Promise<Schema> {
    const { useHints, limits, default: fallback } = this.#options;
    const locale = options.locale ?? this.#options.locale;
    const found = await scanDocument(
      chunks,
      { ...options, limits: { ...limits, ...options.limits }, locale },
      head,
    );
    const { namespace } = found.root!;
    const registered = this.#sources.get(namespace);
    if (!registered && useHints && found.hints.has(namespace)) return this.#followHints(found, options.name);
    const source = registered ?? fallback;
    if (!source) throw new ValidationError([renderDiagnostic(this.#noSchema(found, options.name), locale)]);
    return source instanceof Schema ? source : this.#load([source].flat());
  }

  #followHints({ root, hints }: DocumentScan, name = 'document'): Promise<Schema> {
    const documentUrl = new Locations(runtime().fileSystem, this.#options.baseDir).toUrl(name);
    // The documents of one folder share a schema if they give the same hints.
    const location = resolveUrl('./xsi-schemaLocation', documentUrl) ?? 'xsi-schemaLocation';
    return this.#load(this.#entriesFor(hints, location), root!.namespace);
  }

  /** Hints become the imports of a made-up schema, so the rules for links hold: see docs/loading.md. */
  #entriesFor(hints: ReadonlyMap<string, string | undefined>, location: string): SchemaEntry[] {
    const entries: SchemaEntry[] = [];
    const imports: string[] = [];
    for (const [namespace, hint] of hints) {
      const source = this.#sources.get(namespace);
      if (source instanceof Schema && hint === undefined) {
        throw new TypeError(`To load '${namespace}' with other namespaces, register it by its location.`);
      }
      if (source && !(source instanceof Schema)) entries.push(...[source].flat());
      else imports.push(`<import${attribute('namespace', namespace)}${attribute('schemaLocation', hint)}/>`);
    }
    const content = `<schema xmlns="${XSD_NAMESPACE}" targetNamespace="urn:xsdkit:registry">\n${imports.join('\n')}</schema>`;
    return [...entries, { content, location }];
  }

  /** An import that leads nowhere is only a warning, unless the schema then lacks the `needed` namespace. */
  #load(entries: readonly SchemaEntry[], needed?: string): Promise<Schema> {
    return this.#loads.get(JSON.stringify([entries, needed]), async () => {
      const parts = await loadParts(entries, this.#options);
      const { roots } = parts.engine.compiled.notes;
      const isLacking = needed !== undefined && !roots.some(({ name }) => name.namespace === needed);
      if (isLacking && parts.warnings.length) {
        throw new SchemaError(parts.warnings.map((warning) => ({ ...warning, severity: 'error' })));
      }
      return new Schema(parts);
    });
  }

  #noSchema({ root, rootPosition, hints }: DocumentScan, file: string | undefined): DiagnosticDraft {
    const { namespace, localName: element } = root!;
    const hint: MessageDraft = { key: 'hint/use-hints', params: { location: hints.get(namespace) ?? '' } };
    return {
      key: namespace ? 'load-no-schema' : 'load-no-schema/no-namespace',
      params: { element, namespace },
      position: { ...(file !== undefined && { file }), ...rootPosition },
      element,
      actual: namespace,
      expected: this.namespaces,
      hints: hints.has(namespace) ? [hint] : [],
    };
  }
}

async function* concatChunks(head: Chunk[], rest: AsyncIterable<Chunk>): AsyncGenerator<Chunk> {
  yield* head.splice(0);
  yield* rest;
}

function attribute(name: string, value: string | undefined): string {
  return value ? ` ${name}="${value.replace(/[<&"\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`)}"` : '';
}
