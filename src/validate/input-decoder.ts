import { WINDOW_BYTES } from '../../bindings/core.js';
import { WINDOW_UNITS, type CoreTranscoder } from '../../bindings/transcoder.js';
import type { MessageDraft } from '../diagnostics/draft.js';
import { codePointName } from '../diagnostics/faults/xml.js';
import { findLoneSurrogate } from '../xml/characters.js';
import { sniffEncoding, type Transcoder } from '../xml/encoding.js';
import { concatBytes, NO_BYTES } from '../xml/transcoder.js';
import { isPlainlyXml10, Xml11Filter } from '../xml/xml11.js';

export interface Utf8Consumer {
  /** It wants no more input. */
  readonly stopped: boolean;
  /** The bytes last only until the core runs. `fault` says why nothing after them could be decoded. */
  feed(utf8: Uint8Array, last: boolean, fault: MessageDraft | undefined): void;
}

/** Turns a document's strings, and its bytes in any encoding, into UTF-8, a window at a time. */
export class InputDecoder {
  private encoding: 'utf-8' | Transcoder | undefined;
  /** The first bytes, until they show the encoding. */
  private head = NO_BYTES;
  /** Half a character that ended the last string. */
  private highSurrogate = '';
  private hasEmitted = false;
  /** Absent if the first bytes have shown that the document is XML 1.0. */
  private xml11: Xml11Filter | undefined;

  constructor(
    private readonly consumer: Utf8Consumer,
    private readonly core: CoreTranscoder,
    /** What the caller says of the bytes. */
    private readonly charset: string | undefined,
  ) {}

  get isXml11(): boolean {
    return this.xml11?.isXml11 ?? false;
  }

  /** Strings are characters already, whatever encoding they declare. */
  write(chunk: string | Uint8Array, last: boolean): void {
    if (typeof chunk === 'string') {
      if (this.head.length > 0) this.writeBytes(NO_BYTES, false, true);
      this.writeText(chunk, last);
    } else {
      if (this.highSurrogate) this.writeText('', true);
      this.writeBytes(chunk, last, last);
    }
  }

  private writeText(chunk: string, last: boolean): void {
    let text = this.highSurrogate + chunk;
    this.highSurrogate = !last && endsInHighSurrogate(text, text.length) ? text.slice(-1) : '';
    if (this.highSurrogate) text = text.slice(0, -1);
    let start = 0;
    while (text.length - start > WINDOW_UNITS && !this.consumer.stopped) {
      const end = start + WINDOW_UNITS;
      const cut = endsInHighSurrogate(text, end) ? end - 1 : end;
      this.emitText(text.slice(start, cut), false);
      start = cut;
    }
    if (!this.consumer.stopped) this.emitText(text.slice(start), last);
  }

  private emitText(text: string, last: boolean): void {
    const utf8 = this.core.fromText(text);
    if (utf8) return this.emit(utf8, last);
    const index = findLoneSurrogate(text);
    const fault: MessageDraft = { key: 'xml-character', params: { character: codePointName(text[index]!) } };
    this.emit(this.core.fromText(text.slice(0, index))!, last, fault);
  }

  private writeBytes(chunk: Uint8Array, last: boolean, mustDecide: boolean): void {
    if (!this.encoding) {
      if (this.head.length > 0) chunk = concatBytes([this.head, chunk]);
      const encoding = sniffEncoding(chunk, mustDecide, this.charset);
      // The caller may use the chunk's memory again.
      this.head = encoding === 'more' ? Uint8Array.from(chunk) : NO_BYTES;
      if (encoding === 'more') return;
      this.encoding = encoding;
    }
    if (this.encoding === 'utf-8') this.emitUtf8(chunk, last);
    else this.emitTranscoded(this.encoding, chunk, last);
  }

  private emitUtf8(bytes: Uint8Array, last: boolean): void {
    let start = 0;
    for (; bytes.length - start > WINDOW_BYTES && !this.consumer.stopped; start += WINDOW_BYTES) {
      this.emit(bytes.subarray(start, start + WINDOW_BYTES), false);
    }
    this.emit(start > 0 ? bytes.subarray(start) : bytes, last);
  }

  private emitTranscoded(transcoder: Transcoder, bytes: Uint8Array, last: boolean): void {
    for (let start = 0; start < bytes.length && !this.consumer.stopped; start += WINDOW_UNITS) {
      const utf8 = transcoder.push(bytes.subarray(start, start + WINDOW_UNITS), this.core);
      this.emit(utf8, false, transcoder.fault);
    }
    if (last) this.emit(transcoder.end(), true, transcoder.fault);
  }

  private emit(utf8: Uint8Array, last: boolean, fault?: MessageDraft): void {
    if (this.consumer.stopped) return;
    if (!this.hasEmitted && !isPlainlyXml10(utf8)) this.xml11 = new Xml11Filter();
    this.hasEmitted = true;
    if (!this.xml11) return this.consumer.feed(utf8, last, fault);
    const filtered = this.xml11.push(utf8, last || fault !== undefined);
    this.consumer.feed(filtered, last, this.xml11.fault ?? fault);
  }
}

function endsInHighSurrogate(text: string, end: number): boolean {
  return (text.charCodeAt(end - 1) & 0xfc00) === 0xd800;
}
