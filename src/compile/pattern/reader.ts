import type { MessageKey } from '../../diagnostics/messages/en/index.js';
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { CodePoints } from './code-points.js';

/** Everything that walks a pattern's tree recurses, so the parser bounds its depth for all of them. */
const MAX_NESTING = 250;
const SELF_ESCAPE = /[\\|.?*+(){}\-[\]^]/;

/** A pattern is malformed or too large. */
export class PatternError extends Error {
  override readonly name = 'PatternError';

  constructor(readonly draft: MessageDraft) {
    super(draft.key);
  }
}

/** The parser's place in a pattern, and what it may still spend on it. */
export class PatternReader {
  /** In UTF-16 units. */
  offset = 0;
  /** The first fault that leaves no doubt about what the pattern means. */
  harmlessFault?: MessageDraft;
  private nesting = 0;
  private size = 0;

  constructor(
    readonly source: string,
    private readonly maxSize = Infinity,
  ) {}

  /** The empty string at the end. */
  peek(): string {
    return this.source.charAt(this.offset);
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.offset);
  }

  accept(text: string): boolean {
    if (!this.sees(text)) return false;
    this.offset += text.length;
    return true;
  }

  /** Consumes a match of a sticky expression. */
  match(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.offset;
    const match = token.exec(this.source);
    if (match) this.offset = token.lastIndex;
    return match;
  }

  /** Whether a backslash before the character means that character. XPath adds one. */
  escapesItself(character: string): boolean {
    return SELF_ESCAPE.test(character);
  }

  /** What characters match that are written as themselves or as a range. XPath may ignore their case. */
  literally(characters: CodePoints): CodePoints {
    return characters;
  }

  takeCodePoint(): number {
    const codePoint = this.source.codePointAt(this.offset)!;
    this.offset += codePoint > 0xffff ? 2 : 1;
    return codePoint;
  }

  enter(): void {
    this.nesting++;
    if (this.nesting <= MAX_NESTING) return;
    const params = { pattern: this.source, limit: MAX_NESTING };
    throw new PatternError({ key: 'limit-automaton-size/pattern-nesting', params });
  }

  leave(): void {
    this.nesting--;
  }

  spend(size: number): void {
    this.size += size;
    if (this.size > this.maxSize) throw new PatternError(tooLarge(this.source, this.maxSize));
  }

  /** The `{text}` of the reason is what was read since `start`. */
  fail(reason: MessageKey, start: number): never {
    const text = this.source.slice(start, this.offset);
    throw new PatternError(
      this.describe('load-invalid-pattern', start, { reason: { key: reason, params: { text } } }),
    );
  }

  /** Goes on reading. The `{text}` of the message is the one character that was read last. */
  tolerate(key: MessageKey, start: number): void {
    // XSD 1.1 allows a stray hyphen, so one must not hide another fault.
    if (this.harmlessFault?.key === 'load-invalid-pattern/stray-hyphen' && key !== this.harmlessFault.key) {
      this.harmlessFault = undefined;
    }
    this.harmlessFault ??= this.describe(key, start, { text: this.source.charAt(this.offset - 1) });
  }

  private describe(key: MessageKey, offset: number, params?: MessageDraft['params']): MessageDraft {
    const place = this.source.slice(0, offset).replace(/[\u{10000}-\u{10ffff}]/gu, '.').length + 1;
    return { key, params: { pattern: this.source, place, ...params } };
  }
}

export function tooLarge(pattern: string, limit: number): MessageDraft {
  return { key: 'limit-automaton-size/pattern', params: { pattern, limit } };
}
