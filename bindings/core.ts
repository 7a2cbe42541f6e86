import { Fault, Report, Settings, type EntityKind, type Want } from '../assembly/layout/session.js';
import { Atom, SimpleRecord, TABLES_ADDRESS, type Order } from '../assembly/layout/tables.js';
import { TapeRecord } from '../assembly/layout/tape.js';
import { instantiate, type CoreExports } from './instantiate.js';
import { layoutOf, readPosition, readRecord, type RecordClass, type Words } from './records.js';
import { roundNumeral } from './rounding.js';
import { CoreTranscoder } from './transcoder.js';

/** Hears from the core while it works on a document. */
export interface CoreListener {
  /** The report can be read only during the call. Returns whether the core should go on. */
  onFault(report: Words<Report>): boolean;
  /** Returns the offset in bytes of the DOCTYPE's first fault, or -1. */
  onDoctype(text: string, standalone: boolean): number;
  onOutOfMemory(): void;
  /** Only the core of a schema that has assertions or alternatives asks for it. */
  readonly xpath?: Partial<XPathListener>;
}

/** Answers the questions that `assembly/host.ts` describes. Types and elements are given by their notes. */
export interface XPathListener {
  readAssertionTape(tape: TapePart): number;
  checkAssertions(tape: TapePart, type: number): number;
  chooseAlternative(tape: TapePart, element: number): number;
  checkValueAssertions(type: number, atoms: readonly AtomText[]): number;
}

/** An atomic value: the note of the type that accepted it, and its normalised text. */
export interface AtomText {
  readonly note: number;
  readonly text: string;
}

/** What one window of input adds to a tape. */
export interface TapePart {
  words: Int32Array;
  text: string;
}

/** The most bytes of a document that go into the window at once. */
export const WINDOW_BYTES = 64 * 1024;

const PAGE_SIZE = 64 * 1024;
/** Memory never shrinks, so a core that has grown by more than this is not worth keeping. */
const GROWTH_WORTH_KEEPING = 32 * 2 ** 20;
/** Up to this length, a loop copies ASCII several times faster than a call of the encoder. */
const SHORT_TEXT = 64;
const ASCII = /^[ -~]*$/;
const SETTINGS = layoutOf(Settings);
const SIMPLE = layoutOf(SimpleRecord);
const ATOM = layoutOf(Atom);
const ATOM_WORDS = Object.keys(ATOM).length;

/** Thrown through the core to stop it. One object serves, as making an error costs more than a small document. */
const STOP = new Error('The core was stopped.');
const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** One instance of the WebAssembly core, holding one schema's tables and at most one document. */
export class Core {
  readonly transcoder: CoreTranscoder;
  private readonly exports: CoreExports;
  /** Where the `Settings` record lies, in words. */
  private readonly settingsIndex: number;
  private listener: CoreListener | undefined;
  private broken = false;
  private byteView = new Uint8Array(0);
  private wordView = new Uint32Array(0);

  /** `tablesCapacity` is the size that the tables may reach through `appendTables`. */
  constructor(
    module: WebAssembly.Module,
    tables: Uint8Array,
    readonly tablesCapacity = tables.length,
  ) {
    this.exports = instantiate(module, {
      report: (address) => {
        if (!this.listener!.onFault(this.record(address, Report))) throw STOP;
      },
      stop: () => {
        throw STOP;
      },
      readDoctype: (text, length, standalone) =>
        this.listener!.onDoctype(this.text(text, length), standalone !== 0),
      roundNumeral: (text, length, single) => roundNumeral(this.text(text, length), single !== 0),
      outOfMemory: () => {
        this.broken = true;
        this.listener?.onOutOfMemory();
        throw STOP;
      },
      readAssertionTape: (tape) => this.xpath.readAssertionTape(this.tapeAt(tape)),
      checkAssertions: (tape, type) => this.xpath.checkAssertions(this.tapeAt(tape), type),
      chooseAlternative: (tape, element) => this.xpath.chooseAlternative(this.tapeAt(tape), element),
      checkValueAssertions: (type, atoms, count) =>
        this.xpath.checkValueAssertions(type, this.atomsAt(atoms, count)),
    });
    this.transcoder = new CoreTranscoder(this.exports, {
      bytes: () => this.bytes,
      reserve: (size) => this.reserve(size),
    });
    const { memory } = this.exports;
    memory.grow(Math.ceil((TABLES_ADDRESS + tablesCapacity - memory.buffer.byteLength) / PAGE_SIZE) + 4);
    this.appendTables(tables, 0);
    const hashSeed = [Math.random() * 2 ** 32, Math.random() * 2 ** 32] as const;
    this.settingsIndex = this.exports.initialize(tablesCapacity, ...hashSeed) >>> 2;
  }

  private get xpath(): XPathListener {
    return this.listener!.xpath as XPathListener;
  }

  /** Growing the memory detaches the old views. */
  private get bytes(): Uint8Array {
    if (this.byteView.length === 0) this.byteView = new Uint8Array(this.exports.memory.buffer);
    return this.byteView;
  }

  private get words(): Uint32Array {
    if (this.wordView.length === 0) this.wordView = new Uint32Array(this.exports.memory.buffer);
    return this.wordView;
  }

  /** The bytes of its memory. */
  get size(): number {
    return this.bytes.length;
  }

  get isWorthKeeping(): boolean {
    if (this.broken || !this.exports.canLearn()) return false;
    if (this.size < GROWTH_WORTH_KEEPING) return true;
    // A new core would soon need as much for the tables and their indexes, and take long to make them.
    const needed = this.tablesCapacity + this.exports.lastingSize();
    return this.size - needed < Math.max(GROWTH_WORTH_KEEPING, needed);
  }

  appendTables(bytes: Uint8Array, offset: number): void {
    this.bytes.set(bytes, TABLES_ADDRESS + offset);
  }

  begin(settings: Words<Settings>, listener: CoreListener): void {
    const { words, settingsIndex: at } = this;
    words[at + SETTINGS.mode] = settings.mode;
    words[at + SETTINGS.root] = settings.root;
    words[at + SETTINGS.maxDepth] = settings.maxDepth;
    words[at + SETTINGS.maxAttributes] = settings.maxAttributes;
    words[at + SETTINGS.maxTokenSize] = settings.maxTokenSize;
    words[at + SETTINGS.maxEntityExpansion] = settings.maxEntityExpansion;
    words[at + SETTINGS.maxIdentityEntries] = settings.maxIdentityEntries;
    words[at + SETTINGS.maxMemory] = settings.maxMemory;
    this.listener = listener;
    this.exports.begin();
  }

  /** Lets go of the listener, and so of all that it has collected. */
  end(): void {
    this.listener = undefined;
  }

  /**
   * Feeds at most a window of input, and returns whether the core will take more.
   * `undecodable` says that what follows it could not be turned into UTF-8.
   */
  feed(utf8: Uint8Array, last: boolean, undecodable = false): boolean {
    if (this.broken) return false;
    try {
      if (!this.transcoder.isInWindow(utf8)) {
        const address = this.exports.reserve(utf8.length);
        this.bytes.set(utf8, address);
      }
      this.exports.feed(utf8.length, last, undecodable);
      return true;
    } catch (error) {
      this.rethrowUnlessStopped(error);
      return false;
    }
  }

  private reserve(size: number): number | undefined {
    try {
      return this.exports.reserve(size);
    } catch (error) {
      this.rethrowUnlessStopped(error);
      return undefined;
    }
  }

  private rethrowUnlessStopped(error: unknown): void {
    if (error === STOP) return;
    this.broken = true;
    throw error;
  }

  /** The events since the last call. The words are a view that lasts until the core is next used. */
  takeTape(): TapePart {
    return this.tapeAt(this.exports.takeTape());
  }

  /** The same for the node tape. */
  takeNodeTape(): TapePart {
    return this.tapeAt(this.exports.takeNodeTape());
  }

  private tapeAt(address: number): TapePart {
    const { words, wordCount, text, textLength } = this.record(address, TapeRecord);
    return { words: new Int32Array(this.bytes.buffer, words, wordCount), text: this.text(text, textLength) };
  }

  private atomsAt(address: number, count: number): AtomText[] {
    const { words } = this;
    const atoms: AtomText[] = [];
    for (let at = address >>> 2; atoms.length < count; at += ATOM_WORDS) {
      const start = words[at + ATOM.start]!;
      const note = words[(words[at + ATOM.type]! >>> 2) + SIMPLE.note]!;
      atoms.push({ note, text: this.text(start, words[at + ATOM.end]! - start) });
    }
    return atoms;
  }

  record<T extends object>(address: number, record: RecordClass<T>): Words<T> {
    return readRecord(this.words, address, record);
  }

  wordsAt(address: number, count: number): number[] {
    return Array.from(this.words.subarray(address >>> 2, (address >>> 2) + count));
  }

  list(address: number): number[] {
    return address ? this.wordsAt(address + 4, this.words[address >>> 2]!) : [];
  }

  byteAt(address: number): number {
    return this.bytes[address]!;
  }

  text(address: number, length: number): string {
    return length ? decoder.decode(this.bytes.subarray(address, address + length)) : '';
  }

  position(address: number): { line: number; column: number; offset: number } {
    return readPosition(this.words, address >>> 2);
  }

  /** The prefixes in scope where the core has stopped, innermost first. */
  bindings(): Map<string, string> {
    const address = this.exports.spellBindings();
    const parts = this.text(address + 4, this.words[address >>> 2]!).split('\0');
    const bindings = new Map<string, string>();
    for (let i = 0; i + 1 < parts.length; i += 2) bindings.set(parts[i]!, parts[i + 1]!);
    return bindings;
  }

  declareEntity(name: string, kind: EntityKind, text: string): void {
    this.exports.declareEntity(...this.put(name), kind, ...this.put(text));
  }

  declareAttribute(element: string, name: string, cdata: boolean, value: string | undefined): void {
    this.exports.declareAttribute(...this.put(element), ...this.put(name), cdata, ...this.putOptional(value));
  }

  declareIncomplete(): void {
    this.exports.declareIncomplete();
  }

  /** These three choose the part of a document to validate. They come after `begin`. */
  addRootElement(element: number): void {
    this.exports.addRootElement(element);
  }

  setRootType(type: number): void {
    this.exports.setRootType(type);
  }

  /** A name that is left out matches any. */
  addPathStep(descendant: boolean, namespace?: string, localName?: string): void {
    this.exports.addPathStep(descendant, ...this.putOptional(namespace), ...this.putOptional(localName));
  }

  bindPrefix(prefix: string, namespace: string): void {
    this.exports.bindPrefix(...this.put(prefix), ...this.put(namespace));
  }

  /** Returns whether text is valid for the simple type at an address. The listener hears why not. */
  checkLiteral(type: number, text: string, want: Want): boolean {
    const fault: Fault = this.exports.checkLiteral(type, ...this.put(text), want);
    return fault === Fault.None;
  }

  /** The canonical key of the last literal. */
  key(): Uint8Array {
    const start = this.exports.keyStart();
    return this.bytes.slice(start, start + this.exports.keyLength());
  }

  compareKeys(a: Uint8Array, b: Uint8Array): Order {
    return this.exports.compareKeys(...this.put(a), ...this.put(b));
  }

  private putOptional(text: string | undefined): [address: number, length: number] {
    return text === undefined ? [0, 0] : this.put(text);
  }

  /** Copies something in for as long as the document lasts, with room for a sentinel after it. */
  private put(content: string | Uint8Array): [address: number, length: number] {
    if (typeof content === 'string' && content.length <= SHORT_TEXT && ASCII.test(content))
      return this.putAscii(content);
    const bytes = typeof content === 'string' ? encoder.encode(content) : content;
    const address = this.exports.allocate(bytes.length + 2);
    this.bytes.set(bytes, address);
    return [address, bytes.length];
  }

  private putAscii(text: string): [address: number, length: number] {
    const address = this.exports.allocate(text.length + 2);
    const { bytes } = this;
    for (let index = 0; index < text.length; index++) bytes[address + index] = text.charCodeAt(index);
    return [address, text.length];
  }
}
