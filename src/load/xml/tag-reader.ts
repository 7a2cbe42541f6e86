/**
 * Finds tags and attributes with sax-wasm, through its documented event ABI: its JavaScript wrapper makes
 * several objects for each event, where we need only offsets.
 *
 * sax-wasm misplaces names that start outside ASCII, misses an end tag with a tab or line end in it, and
 * misses the end of some CDATA sections. So it is shown a simplified text:
 * - each code unit outside ASCII is an `x`, which also makes its byte offsets string indexes;
 * - white space in end tags is spaces;
 * - comments, CDATA sections and processing instructions are left out, and so is the content of
 *   annotations, which is most of a real schema.
 */
import { endOfMarkup } from '../../xml/markup.js';

export interface TagHandler {
  /** Comes before its element's `startTag`. The value lies between its quotes. */
  attribute(nameStart: number, nameEnd: number, valueStart: number, valueEnd: number): void;
  startTag(start: number, nameEnd: number, end: number): void;
  /** For an empty-element tag, both are the index after it. */
  endTag(start: number, end: number): void;
  /** Asked after the start tag of an element that is named like an annotation's child. */
  skipsContent(): boolean;
  /** Whether an `annotation` with this prefix may be given to `plainAnnotation` instead of tag by tag. */
  takesPlainAnnotation(prefix: string): boolean;
  /** An annotation that is one `documentation` and has no attributes, as nearly all are. */
  plainAnnotation(start: number, contentStart: number, contentEnd: number, end: number): void;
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

const LEFT_OUT = /<(?:[!?]|(?:[\w.\x80-\uffff-]+:)?(?:documentation|appinfo|annotation)[ \t\r\n>])/g;
const PLAIN_OPENING = /<(([\w.-]+):|)annotation>[ \t\r\n]*<\1documentation>/y;
const PLAIN_CLOSING = /<\/[^>]*>[ \t\r\n]*<\/[^>]*>/y;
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
  private handler?: TagHandler;
  private bytesFed = 0;
  /** An index in the text, less the offset that sax-wasm gives it. */
  private shift = 0;
  /** No tag that is still to be reported starts before this. */
  private cursor = 0;
  private inEmptyElement = false;
  private failure?: { error: unknown };

  /** Reading is synchronous, so one instance serves all loads. */
  static of(module: WebAssembly.Module): Promise<TagReader> {
    if (!readers.has(module)) readers.set(module, new TagReader().instantiate(module));
    return readers.get(module)!;
  }

  read(text: string, start: number, handler: TagHandler): void {
    this.text = text;
    this.handler = handler;
    this.bytesFed = 0;
    this.inEmptyElement = false;
    try {
      for (let index = start; index < text.length;) index = this.readStretch(index);
    } finally {
      this.handler = undefined;
      this.sax.end();
      this.text = '';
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

  /** Reads up to the next thing that is left out, and returns the index after that. */
  private readStretch(start: number): number {
    const { text } = this;
    LEFT_OUT.lastIndex = start;
    const match = LEFT_OUT.exec(text);
    if (!match) return this.feed(start, text.length);
    if (match[0].endsWith('annotation', match[0].length - 1)) return this.readAnnotation(start, match.index);
    const end = endOfMarkup(text, match.index);
    if (match[0].length === 2) {
      this.feed(start, match.index);
      return end;
    }
    this.feed(start, end);
    const hasContent = text.charCodeAt(end - 2) !== SLASH;
    return hasContent && this.handler!.skipsContent() ? findEndTag(text, end) : end;
  }

  private readAnnotation(start: number, tag: number): number {
    const { text } = this;
    this.feed(start, tag);
    PLAIN_OPENING.lastIndex = tag;
    const opening = PLAIN_OPENING.exec(text);
    if (opening && this.handler!.takesPlainAnnotation(opening[2] ?? '')) {
      const contentEnd = (PLAIN_CLOSING.lastIndex = findEndTag(text, PLAIN_OPENING.lastIndex));
      if (PLAIN_CLOSING.test(text)) {
        this.handler!.plainAnnotation(tag, PLAIN_OPENING.lastIndex, contentEnd, PLAIN_CLOSING.lastIndex);
        return PLAIN_CLOSING.lastIndex;
      }
    }
    return this.feed(tag, endOfMarkup(text, tag));
  }

  private feed(start: number, end: number): number {
    this.cursor = start;
    this.shift = start - this.bytesFed;
    this.bytesFed += end - start;
    for (let index = start; index < end;) {
      // Chunks end between tags, so that each end tag is simplified whole.
      const nextTag = end - index > CHUNK_SIZE ? this.text.indexOf('<', index + CHUNK_SIZE) : -1;
      const chunkEnd = nextTag < 0 ? end : Math.min(nextTag, end);
      this.write(this.text.slice(index, chunkEnd));
      index = chunkEnd;
    }
    return end;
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
    const { words, shift } = this;
    let attribute = words[tag + TAG.attributes]! >>> 2;
    for (let count = words[tag + TAG.attributeCount]!; count > 0; count--, attribute += ATTRIBUTE.size) {
      handler.attribute(
        words[attribute + ATTRIBUTE.nameStart]! + shift,
        this.trimName(words[attribute + ATTRIBUTE.nameEnd]! + shift),
        words[attribute + ATTRIBUTE.valueStart]! + shift,
        words[attribute + ATTRIBUTE.valueEnd]! + shift,
      );
    }
    const start = this.text.indexOf('<', this.cursor);
    this.cursor = words[tag + TAG.end]! + shift;
    this.inEmptyElement = this.text.charCodeAt(this.cursor - 2) === SLASH;
    handler.startTag(start, this.trimName(start + 1 + words[tag + TAG.nameLength]!), this.cursor);
  }

  private onEndTag(handler: TagHandler): void {
    let start = this.cursor;
    if (!this.inEmptyElement) {
      start = this.text.indexOf('<', start);
      this.cursor = this.text.indexOf('>', start) + 1;
    }
    this.inEmptyElement = false;
    handler.endTag(start, this.cursor);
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

/** What could hide the end tag of an annotation's child, or be taken for it. */
const END_TAG_OR_DECOY = /<(?:[!?]|\/?(?:[\w.\x80-\uffff-]+:)?(?:documentation|appinfo)[ \t\r\n>])/g;

function findEndTag(text: string, contentStart: number): number {
  END_TAG_OR_DECOY.lastIndex = contentStart;
  let depth = 1;
  for (let match; (match = END_TAG_OR_DECOY.exec(text));) {
    if (match[0][1] === '/') {
      if (--depth === 0) return match.index;
      continue;
    }
    const end = (END_TAG_OR_DECOY.lastIndex = endOfMarkup(text, match.index));
    if (match[0].length > 2 && text.charCodeAt(end - 2) !== SLASH) depth++;
  }
  return text.length;
}
