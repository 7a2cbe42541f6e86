/**
 * Finds tags and attributes with sax-wasm, through its documented event ABI: its JavaScript wrapper makes
 * several objects for each event, where we need only offsets.
 *
 * sax-wasm misplaces names that start outside ASCII, misses an end tag with a tab or line end in it, and
 * misses the end of some CDATA sections. So it is shown the document's outline, which has no CDATA sections, and
 * in that:
 * - each code unit outside ASCII is an `x`, which also makes its byte offsets string indexes;
 * - white space in end tags is spaces.
 */
import type { Cut, Outline } from './outline.js';

/** Its indexes are those of the document, not of the outline. */
export interface TagHandler {
  /** Comes before its element's `startTag`. The value lies between its quotes. */
  attribute(nameStart: number, nameEnd: number, valueStart: number, valueEnd: number): void;
  /** An empty-element tag has no `endTag`. */
  startTag(start: number, nameEnd: number, end: number, isEmpty: boolean): void;
  endTag(start: number, end: number): void;
  /** An annotation that is one `documentation` and has no attributes. It comes whole, not tag by tag. */
  plainAnnotation(cut: Cut): void;
}

interface SaxExports {
  memory: WebAssembly.Memory;
  event_abi_version(): number;
  parser(events: number): void;
  write(address: number, length: number): void;
  end(): void;
}

const OPEN_TAG = 0x80;
const CLOSE_TAG_SIGNAL = 0x400;

/** Fields of the event descriptors, as indexes of 32-bit words. */
const TAG = { nameLength: 1, attributes: 2, attributeCount: 3, end: 26 };
const ATTRIBUTE = { nameStart: 10, nameEnd: 12, valueStart: 24, valueEnd: 26, size: 34 };

const CHUNK_SIZE = 32 * 1024;
const PAGE_SIZE = 64 * 1024;

const NON_ASCII = /[\x80-\uffff]/g;
const END_TAG = /<\/[^>]*/g;
const BROKEN_END_TAG = /<\/[^>]*[\t\r\n]/;
const plainSpaces = (tag: string) => tag.replace(/[\t\r\n]/g, ' ');
const SPACE = 0x20;
const SLASH = 0x2f;

const readers = new WeakMap<WebAssembly.Module, Promise<TagReader>>();

export class TagReader {
  private sax!: SaxExports;
  private words = new Uint32Array(0);
  private input = new Uint8Array(0);
  private inputAddress = 0;
  private inputSize = 0;
  private readonly encoder = new TextEncoder();

  private text = '';
  private cuts: readonly Cut[] = [];
  private cutsPassed = 0;
  private handler?: TagHandler;
  /** An index in the document, less the same index in the outline. */
  private shift = 0;
  /** The end of the last tag, in the outline. */
  private cursor = 0;
  private inEmptyElement = false;
  private failure?: { error: unknown };

  /** Reading is synchronous, so one instance serves all loads. */
  static of(module: WebAssembly.Module): Promise<TagReader> {
    if (!readers.has(module)) readers.set(module, new TagReader().instantiate(module));
    return readers.get(module)!;
  }

  /** `start` is where the outline starts in the document. */
  read({ text, cuts }: Outline, start: number, handler: TagHandler): void {
    this.text = text;
    this.cuts = cuts;
    this.cutsPassed = 0;
    this.handler = handler;
    this.shift = start;
    this.cursor = 0;
    this.inEmptyElement = false;
    try {
      for (let index = 0; index < text.length;) {
        // Chunks end between tags, so that each end tag is simplified whole.
        const nextTag = text.indexOf('<', index + CHUNK_SIZE);
        const end = nextTag < 0 ? text.length : nextTag;
        this.write(text.slice(index, end));
        index = end;
      }
    } finally {
      this.handler = undefined;
      this.sax.end();
      this.text = '';
      this.cuts = [];
      this.failure = undefined;
    }
  }

  private async instantiate(module: WebAssembly.Module): Promise<TagReader> {
    const env = { event_listener_v1: (event: number, address: number) => this.onEvent(event, address) };
    this.sax = (await WebAssembly.instantiate(module, { env })).exports as unknown as SaxExports;
    if (this.sax.event_abi_version() !== 1) throw new Error('This version of sax-wasm is not supported.');
    this.sax.parser(OPEN_TAG | CLOSE_TAG_SIGNAL);
    return this;
  }

  /** The wrapper's place for input, address 4, is the far end of the stack. Pages of our own fit any tag. */
  private write(chunk: string): void {
    if (chunk.length > this.inputSize) {
      const pages = Math.ceil((2 * chunk.length) / PAGE_SIZE);
      this.inputAddress = this.sax.memory.grow(pages) * PAGE_SIZE;
      this.inputSize = pages * PAGE_SIZE;
    }
    this.followMemory();
    const { read, written } = this.encoder.encodeInto(chunk, this.input);
    if (read !== chunk.length || written !== read || BROKEN_END_TAG.test(chunk)) {
      this.encoder.encodeInto(chunk.replace(NON_ASCII, 'x').replace(END_TAG, plainSpaces), this.input);
    }
    this.sax.write(this.inputAddress, chunk.length);
    if (this.failure) throw this.failure.error;
  }

  /** An exception must not unwind through sax-wasm, which would be left in the middle of a call. */
  private onEvent(event: number, address: number): void {
    if (!this.handler || this.failure) return;
    try {
      if (event === OPEN_TAG) this.onStartTag(this.handler, address >>> 2);
      else this.onEndTag(this.handler);
    } catch (error) {
      this.failure = { error };
    }
  }

  private onStartTag(handler: TagHandler, tag: number): void {
    this.followMemory();
    const start = this.findNextTag(handler);
    const { words, shift } = this;
    let attribute = words[tag + TAG.attributes]! >>> 2;
    for (let count = words[tag + TAG.attributeCount]!; count > 0; count--, attribute += ATTRIBUTE.size) {
      handler.attribute(
        words[attribute + ATTRIBUTE.nameStart]! + shift,
        this.trimName(words[attribute + ATTRIBUTE.nameEnd]!) + shift,
        words[attribute + ATTRIBUTE.valueStart]! + shift,
        words[attribute + ATTRIBUTE.valueEnd]! + shift,
      );
    }
    const nameEnd = this.trimName(start + 1 + words[tag + TAG.nameLength]!);
    const end = words[tag + TAG.end]!;
    this.cursor = end;
    this.inEmptyElement = this.text.charCodeAt(end - 2) === SLASH;
    handler.startTag(start + shift, nameEnd + shift, end + shift, this.inEmptyElement);
  }

  private onEndTag(handler: TagHandler): void {
    if (this.inEmptyElement) {
      this.inEmptyElement = false;
      return;
    }
    const start = this.findNextTag(handler);
    this.cursor = this.text.indexOf('>', start) + 1;
    handler.endTag(start + this.shift, this.cursor + this.shift);
  }

  /** Returns its index in the outline, after passing the cuts that come before it. */
  private findNextTag(handler: TagHandler): number {
    const start = this.text.indexOf('<', this.cursor);
    const { cuts } = this;
    while (this.cutsPassed < cuts.length && cuts[this.cutsPassed]!.at <= start) {
      const cut = cuts[this.cutsPassed++]!;
      this.shift = cut.end - cut.at;
      if (cut.contentStart > 0) handler.plainAnnotation(cut);
    }
    return start;
  }

  /** sax-wasm can take the white space after a name for part of it. */
  private trimName(end: number): number {
    while (this.text.charCodeAt(end - 1) <= SPACE) end--;
    return end;
  }

  /** Views go empty when the memory grows. */
  private followMemory(): void {
    if (this.words.length > 0) return;
    this.words = new Uint32Array(this.sax.memory.buffer);
    this.input = new Uint8Array(this.sax.memory.buffer, this.inputAddress, this.inputSize);
  }
}
