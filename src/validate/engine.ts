import { Mode } from '../../assembly/layout/session.js';
import { WINDOW_BYTES } from '../../bindings/core.js';
import { CorePool } from '../../bindings/pool.js';
import { addFileNameHint } from '../diagnostics/hints/file-name.js';
import type { Locale } from '../diagnostics/locale.js';
import type { CompiledSchema } from '../model/notes.js';
import { DEFAULT_LIMITS, type Limits } from '../xml/limits.js';
import { NO_BYTES } from '../xml/transcoder.js';
import type { SchemaXPath, XPathSupport } from './assertions/support.js';
import { chunksOf, toChunk, type XmlInput, type XmlSource } from './input.js';
import { findRoot, resolveOptions, type StreamOptions, type ValidateOptions } from './options.js';
import { namesPart, resolvePart, type Part } from './parts/part.js';
import { Session, type Reading, type SessionOptions, type TapeReader } from './session.js';
import { listRules, type DocumentRules } from './tree/rules.js';

/**
 * Each core reserves gigabytes of address space, so a process can have only some thousands. While this many
 * are busy, a new stream gathers its input before it takes one.
 */
const MAX_BUSY_CORES = 256;
const MAX_GATHERED_SIZE = 2 ** 20;
const PART_SIZE = 4 * WINDOW_BYTES;

/** What holds for every document of an engine, unless its options say otherwise. */
export interface EngineDefaults {
  limits?: Limits;
  locale?: Locale;
  root?: string;
  schematron?: DocumentRules;
  /** Needed if the schema's notes say `usesXPath`. */
  xpath?: XPathSupport;
  /** `Mode`s that are always on. */
  mode?: number;
  /** Compiles the schema again with SOAP's envelopes, for tables that lack them. */
  addEnvelopes?: () => CompiledSchema;
  /** For a service that uses SOAP encoding. It is handed in, so that other programs need not carry it. */
  EncodedMessage?: new (
    open: (options: SessionOptions) => Reading,
    compiled: CompiledSchema,
    options: SessionOptions,
  ) => Reading;
}

/** Runs documents through the cores of one compiled schema. */
export class Engine {
  /** Makes what reads a document's tape when the caller brings no reader of its own. */
  customRules: ((file: string | undefined) => TapeReader) | undefined;
  readonly limits: Limits;
  private pool: CorePool;
  private schemaXPath: SchemaXPath | undefined;

  constructor(
    readonly module: WebAssembly.Module,
    /** The first use of the option `soap` replaces it with one that has the envelopes as well. */
    public compiled: CompiledSchema,
    private readonly defaults: EngineDefaults = {},
  ) {
    this.limits = defaults.limits ?? DEFAULT_LIMITS;
    this.pool = new CorePool(module, compiled.tables);
  }

  /** The schema's tests. They are compiled when they are first needed. */
  get xpath(): SchemaXPath | undefined {
    this.schemaXPath ??= this.defaults.xpath?.forSchema(this.compiled.notes);
    return this.schemaXPath;
  }

  /** The locale of one call, or else the one that the schema was loaded with. */
  localeOf(options?: { locale?: Locale }): Locale | undefined {
    return options?.locale ?? this.defaults.locale;
  }

  /** Throws if the options name what the schema lacks. */
  resolvePart(options: ValidateOptions): Part | undefined {
    if (!namesPart(options) || (this.defaults.mode ?? 0) & Mode.WellFormedOnly) return undefined;
    if (options.soap && !this.compiled.notes.soap) {
      const { addEnvelopes } = this.defaults;
      if (!addEnvelopes)
        throw new RangeError('For the option soap, make this bundle with --soap, and without --root.');
      this.compiled = addEnvelopes();
      this.pool = new CorePool(this.module, this.compiled.tables);
      this.schemaXPath = undefined;
    }
    return resolvePart(this.compiled, options);
  }

  /** Returns the finished session. */
  run(input: XmlInput, options: ValidateOptions, mode = 0, reader?: TapeReader): Reading {
    return this.runWhole(toChunk(input), this.resolve(options, mode, reader));
  }

  /** For bytes that are UTF-8 by now, whatever they declare. */
  runUtf8(bytes: Uint8Array, options: ValidateOptions): Reading {
    return this.runWhole(bytes, { ...this.resolve(options, 0), encoding: 'utf-8' });
  }

  private runWhole(chunk: string | Uint8Array, options: SessionOptions): Reading {
    const session = this.open(options);
    try {
      session.write(chunk, true);
    } finally {
      session.close();
    }
    addFileNameHint(session.diagnostics[0], chunk);
    return session;
  }

  /** Yields the session whenever it has taken a chunk, and last when it has finished. */
  async *stream(
    source: XmlSource,
    options: StreamOptions,
    mode = 0,
    reader?: TapeReader,
  ): AsyncGenerator<Reading, void> {
    const resolved = this.resolve(options, mode, reader);
    const gathered: (string | Uint8Array)[] = [];
    let sizeSoFar = 0;
    let session: Reading | undefined;
    const start = () => {
      session = this.open(resolved);
      for (const chunk of gathered.splice(0)) session.write(chunk, false);
      return session;
    };
    try {
      for await (const chunk of chunksOf(source, options.signal)) {
        sizeSoFar += chunk.length;
        if (!session && this.pool.busy >= MAX_BUSY_CORES && sizeSoFar < MAX_GATHERED_SIZE) {
          gathered.push(typeof chunk === 'string' ? chunk : Uint8Array.from(chunk));
          continue;
        }
        session ??= start();
        // A huge chunk is taken in parts, so that what it yields need not all be held at once.
        for (let at = 0; at < chunk.length && !session.stopped; at += PART_SIZE) {
          options.signal?.throwIfAborted();
          session.write(chunk.length <= PART_SIZE ? chunk : partOf(chunk, at), false);
          yield session;
        }
        if (session.stopped) break;
      }
      session ??= start();
      session.write(NO_BYTES, true);
      session.close();
      yield session;
    } finally {
      session?.close();
    }
  }

  private resolve(options: ValidateOptions, mode: number, reader?: TapeReader): SessionOptions {
    const part = this.resolvePart(options);
    reader ??= this.customRules?.(options.name);
    mode |= (this.defaults.mode ?? 0) | (reader?.mode ?? 0);
    const given = options.schematron ?? this.defaults.schematron;
    const rules = given && listRules(given);
    if (rules) mode |= Mode.Tree;
    const wanted = options.root ?? (part ? undefined : this.defaults.root);
    const root = wanted === undefined ? undefined : findRoot(this.compiled.notes.roots, wanted);
    const resolved = resolveOptions(options, mode, this.limits, root);
    if (part) resolved.part = part;
    if (reader) resolved.onTape = reader.read.bind(reader);
    if (rules) resolved.rules = { list: rules, locale: options.locale, limits: options.limits };
    return resolved;
  }

  private open(options: SessionOptions): Reading {
    const { pool, compiled, xpath } = this;
    if (!options.part?.soap || !compiled.notes.soap!.encoding)
      return new Session(pool, compiled.notes, options, xpath);
    return new this.defaults.EncodedMessage!(
      (pass) => new Session(pool, compiled.notes, pass, xpath),
      compiled,
      options,
    );
  }
}

function partOf(chunk: string | Uint8Array, at: number): string | Uint8Array {
  return typeof chunk === 'string' ? chunk.slice(at, at + PART_SIZE) : chunk.subarray(at, at + PART_SIZE);
}
