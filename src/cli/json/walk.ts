/** Goes through JSON token by token. It keeps a stack of its own, since data may be nested very deeply. */
import { createScanner, type JSONScanner } from 'jsonc-parser';
import type { MessageDraft } from '../../diagnostics/draft.js';

/** Indexes are in the text. */
export interface JsonVisitor {
  /** An object or an array starts. */
  open(): void;
  close(): void;
  /** A member starts at its key, or an item at its value. */
  entry(step: string | number, index: number): void;
  number?(text: string, index: number): void;
}

export class JsonFault extends Error {
  constructor(
    readonly draft: MessageDraft,
    readonly index: number,
  ) {
    super(draft.key);
  }
}

const MAX_SHOWN_LENGTH = 20;

/** Throws a `JsonFault` at the first thing that RFC 8259 does not allow. */
export function walkJson(json: string, visitor: JsonVisitor): void {
  new JsonWalk(json, visitor).run();
}

class JsonWalk {
  private readonly scanner: JSONScanner;
  /** For each open object or array: what closes it, and how many entries it has so far. */
  private readonly open: { closer: '}' | ']'; count: number }[] = [];
  /** Where the current token starts. */
  private index = 0;

  constructor(
    private readonly json: string,
    private readonly visitor: JsonVisitor,
  ) {
    this.scanner = createScanner(json);
  }

  /** The first character of the current token, which tells its kind. It is undefined at the end. */
  private get first(): string | undefined {
    return this.json[this.index];
  }

  run(): void {
    this.advance();
    this.takeValue();
    while (this.open.length > 0) {
      const parent = this.open.at(-1)!;
      if (this.first === parent.closer) {
        this.open.pop();
        this.visitor.close();
        this.advance();
        continue;
      }
      if (parent.count > 0) this.expect(',', parent.closer);
      if (parent.closer === '}') this.takeKey();
      else this.visitor.entry(parent.count, this.index);
      parent.count++;
      this.takeValue();
    }
    if (this.first !== undefined) throw new JsonFault({ key: 'data-json/second-value' }, this.index);
  }

  private takeKey(): void {
    if (this.first !== '"') this.fail({ key: 'phrase/json-key' });
    this.checkString();
    this.visitor.entry(this.scanner.getTokenValue(), this.index);
    this.advance();
    this.expect(':');
  }

  /** Of an object or an array, only the opening bracket is taken. */
  private takeValue(): void {
    const { first = '', scanner } = this;
    if (first === '{' || first === '[') {
      this.open.push({ closer: first === '{' ? '}' : ']', count: 0 });
      this.visitor.open();
    } else if (first === '"') {
      this.checkString();
    } else if (first === '-' || (first >= '0' && first <= '9')) {
      const text = scanner.getTokenValue();
      if (scanner.getTokenError() || text === '-') this.fail({ key: 'phrase/json-value' });
      this.visitor.number?.(text, this.index);
    } else if (!['true', 'false', 'null'].includes(scanner.getTokenValue())) {
      this.fail({ key: 'phrase/json-value' });
    }
    this.advance();
  }

  private checkString(): void {
    if (this.scanner.getTokenError()) throw new JsonFault({ key: 'data-json/string' }, this.index);
  }

  private expect(token: string, alternative?: string): void {
    if (this.first === token) return this.advance();
    this.fail(alternative ? { key: 'phrase/json-either', params: { token, alternative } } : `'${token}'`);
  }

  /** Skips white space itself: the scanner would build a string of it, and would skip comments too. */
  private advance(): void {
    const { json, scanner } = this;
    let index = scanner.getPosition();
    while (isSpace(json.charCodeAt(index))) index++;
    this.index = index;
    scanner.setPosition(index);
    scanner.scan();
  }

  private fail(expected: MessageDraft | string): never {
    const { json, index } = this;
    if (index === json.length) throw new JsonFault({ key: 'data-json/cut-off', params: { expected } }, index);
    const found = json.slice(index, Math.min(this.scanner.getPosition(), index + MAX_SHOWN_LENGTH));
    const isXml = this.open.length === 0 && found.startsWith('<');
    const draft: MessageDraft = isXml
      ? { key: 'data-json/xml' }
      : { key: 'data-json/syntax', params: { expected, found } };
    throw new JsonFault(draft, index);
  }
}

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}
