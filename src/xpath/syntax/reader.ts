import { XML_NAMESPACE, type NamespaceContext, type QName } from '../../model/names.js';
import { exceed, fail } from '../error.js';
import { NCNAME_SOURCE } from '../values/text.js';
import { operandsOf, type Expr, type Form } from './ast.js';

/** The parser and all that walks the syntax tree recurse, so its height is bounded here. */
const MAX_NESTING = 400;

/** What the parser needs of the static context. */
export interface SyntaxContext {
  /** The empty prefix is ignored, and `xml` is always bound. */
  readonly namespaces: NamespaceContext;
  /** For unprefixed names of elements and types. */
  readonly defaultElementNamespace?: string;
  /**
   * The default is `2.0`. `1.0` is XPath 2.0's compatibility mode, and writes numbers as XPath 1.0 does.
   * `3.0` adds `let`, `!`, `||`, `=>`, `Q{…}` names and the simple functions of later versions.
   */
  readonly version?: '1.0' | '2.0' | '3.0';
}

export interface Token {
  /** A name is a QName, or a wildcard with a colon. A lone `*` is a symbol. */
  readonly kind: 'name' | 'number' | 'string' | 'symbol' | 'end';
  readonly text: string;
  readonly start: number;
}

const NAME = new RegExp(
  String.raw`Q\{[^{}]*\}(?:${NCNAME_SOURCE}|\*)|${NCNAME_SOURCE}(?::(?:${NCNAME_SOURCE}|\*))?|\*:${NCNAME_SOURCE}`,
  'uy',
);
const NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/y;
const SYMBOL = /::|:=|\.\.|\/\/|<<|>>|<=|>=|!=|=>|\|\||[^]/uy;
const SPACE = /[ \t\r\n]*/y;
const COMMENT_DELIMITER = /\(:|:\)/g;

/** The parser's place in an expression. No word is reserved, so the parser decides what a name means. */
export class Reader {
  token: Token;
  /** Where the last token that was taken ends. */
  end = 0;
  readonly allowsLaterSyntax: boolean;
  private following: Token | undefined;
  private nesting = 0;
  private readonly heights = new Map<Expr, number>();

  constructor(
    private readonly source: string,
    readonly context: SyntaxContext,
  ) {
    this.allowsLaterSyntax = context.version === '3.0';
    this.token = this.scan(0);
  }

  /** The token after the current one. */
  peek(): Token {
    return (this.following ??= this.scan(this.token.start + this.token.text.length));
  }

  take(): Token {
    const { token } = this;
    this.token = this.peek();
    this.following = undefined;
    this.end = token.start + token.text.length;
    return token;
  }

  accept(text: string): boolean {
    if (this.token.text !== text) return false;
    this.take();
    return true;
  }

  expect(text: string): void {
    if (this.accept(text)) return;
    const { kind, start, text: found } = this.token;
    fail('XPST0003', kind === 'end' ? 'expected-at-end' : 'expected', { expected: text, found }, start);
  }

  unexpected({ kind, text, start } = this.token): never {
    fail('XPST0003', kind === 'end' ? 'unexpected-end' : 'unexpected', { found: text }, start);
  }

  /** Takes a name in which either part may be `*`, and is then left out. */
  takeWildcard(defaultNamespace: string): Partial<QName> {
    if (this.accept('*')) return {};
    if (this.token.kind !== 'name') this.unexpected();
    const token = this.take();
    const { text } = token;
    const separator = Math.max(text.lastIndexOf('}'), text.lastIndexOf(':'));
    const localName = text.endsWith('*') ? undefined : text.slice(separator + 1);
    if (separator < 0) return { namespace: defaultNamespace, localName };
    if (text[0] === '*') return { localName };
    if (text[separator] === '}') {
      if (!this.allowsLaterSyntax) this.unexpected(token);
      return { namespace: text.slice(2, separator).trim(), localName };
    }
    const prefix = text.slice(0, separator);
    const namespace = prefix === 'xml' ? XML_NAMESPACE : this.context.namespaces.get(prefix);
    if (!namespace) fail('XPST0081', 'unknown-prefix', { prefix }, token.start);
    return { namespace, localName };
  }

  takeName(defaultNamespace: string): QName {
    const { token } = this;
    const { namespace, localName } = this.takeWildcard(defaultNamespace);
    if (namespace === undefined || localName === undefined) this.unexpected(token);
    return { namespace, localName };
  }

  takeString(): string {
    const { text } = this.take();
    const quote = text[0]!;
    return text.slice(1, -1).replaceAll(quote + quote, quote);
  }

  nested<Result>(parse: (reader: Reader) => Result): Result {
    if (++this.nesting > MAX_NESTING) exceed('limit-xpath-depth/nesting', MAX_NESTING, this.token.start);
    const result = parse(this);
    this.nesting--;
    return result;
  }

  /** An expression that reaches from `start` to the last token taken. */
  finish(start: number, form: Form): Expr {
    const expr = Object.assign(form, { start, end: this.end });
    let height = 'predicates' in form ? form.predicates.length : 0;
    for (const operand of operandsOf(form)) height = Math.max(height, this.heights.get(operand) ?? 0);
    if (height >= MAX_NESTING) exceed('limit-xpath-depth/nesting', MAX_NESTING, start);
    this.heights.set(expr, height + 1);
    return expr;
  }

  private scan(from: number): Token {
    const start = this.skipSpace(from);
    const first = this.source[start];
    if (first === undefined) return { kind: 'end', text: '', start };
    if (first === '"' || first === "'") return { kind: 'string', text: this.stringAt(start), start };
    const name = this.match(NAME, start);
    if (name) return { kind: 'name', text: name, start };
    const number = this.match(NUMBER, start);
    if (!number) return { kind: 'symbol', text: this.match(SYMBOL, start), start };
    // XPath 1.0 allows `10div 3`.
    const adjacent = this.context.version === '1.0' ? '' : this.match(NAME, start + number.length);
    if (adjacent) this.unexpected({ kind: 'name', text: adjacent, start: start + number.length });
    return { kind: 'number', text: number, start };
  }

  private stringAt(start: number): string {
    const quote = this.source[start]!;
    let end = start;
    do {
      end = this.source.indexOf(quote, end + 1) + 1;
      if (end === 0) fail('XPST0003', 'unclosed-string', {}, start);
    } while (this.source[end] === quote);
    return this.source.slice(start, end);
  }

  private skipSpace(offset: number): number {
    for (;;) {
      if (this.source.charCodeAt(offset) <= 0x20) offset += this.match(SPACE, offset).length;
      if (!this.source.startsWith('(:', offset)) return offset;
      COMMENT_DELIMITER.lastIndex = offset + 2;
      for (let depth = 1; depth > 0;) {
        const delimiter = COMMENT_DELIMITER.exec(this.source);
        if (!delimiter) fail('XPST0003', 'unclosed-comment', {}, offset);
        depth += delimiter[0] === '(:' ? 1 : -1;
      }
      offset = COMMENT_DELIMITER.lastIndex;
    }
  }

  private match(pattern: RegExp, start: number): string {
    pattern.lastIndex = start;
    return pattern.test(this.source) ? this.source.slice(start, pattern.lastIndex) : '';
  }
}
