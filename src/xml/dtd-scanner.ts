import type { MessageDraft } from '../diagnostics/draft.js';
import { nameTokenAt, normalizeLineEnds, startsName, XmlFault } from './syntax.js';

const SPACE = /[ \t\r\n]+/y;

/**
 * The tokens of a DOCTYPE. It reads one text at a time, the document's or a parameter entity's, so a
 * declaration that starts in one and ends in another fails by itself.
 */
export class DtdScanner {
  private index = 0;
  /** Where the token last read or tried starts. */
  private tokenStart = 0;
  private readonly suspended: { text: string; index: number; tokenStart: number; name: string }[] = [];
  private readonly openEntities = new Set<string>();

  constructor(private text: string) {}

  /** In the document: the current token, or the reference that led to it. */
  get faultIndex(): number {
    return this.suspended[0]?.tokenStart ?? this.tokenStart;
  }

  get inEntity(): boolean {
    return this.suspended.length > 0;
  }

  get atEnd(): boolean {
    return this.index >= this.text.length;
  }

  get atQuote(): boolean {
    return this.at('"') || this.at("'");
  }

  enterEntity(name: string, text: string): void {
    if (this.openEntities.has(name)) throw new XmlFault('xml-doctype/recursion', { name: `%${name}` });
    this.openEntities.add(name);
    this.suspended.push({ text: this.text, index: this.index, tokenStart: this.tokenStart, name });
    this.text = text;
    this.index = 0;
  }

  leaveEntity(): void {
    const { text, index, name } = this.suspended.pop()!;
    this.openEntities.delete(name);
    this.text = text;
    this.index = index;
  }

  at(token: string): boolean {
    return this.text.startsWith(token, this.index);
  }

  accept(token: string): boolean {
    this.tokenStart = this.index;
    if (!this.at(token)) return false;
    this.index += token.length;
    return true;
  }

  /** The first of `tokens` that comes next. */
  expect(...tokens: string[]): string {
    return tokens.find((token) => this.accept(token)) ?? this.fail(tokens);
  }

  skipSpace(): boolean {
    SPACE.lastIndex = this.index;
    if (!SPACE.test(this.text)) return false;
    this.index = SPACE.lastIndex;
    return true;
  }

  expectSpace(): void {
    if (!this.skipSpace()) this.fail({ key: 'phrase/dtd-space' });
  }

  /** Nmtoken ::= (NameChar)+ */
  nameToken(): string {
    const token = nameTokenAt(this.text, this.index);
    if (token === '') this.fail({ key: 'phrase/dtd-name' });
    this.accept(token);
    return token;
  }

  /** NCName: the name of an entity, a notation or a processing instruction. */
  plainName(): string {
    const name = this.name();
    if (name.includes(':')) throw new XmlFault('xml-doctype/colon', { name });
    return name;
  }

  /** QName ::= (NCName ':')? NCName */
  qualifiedName(): string {
    const name = this.name();
    const parts = name.split(':', 3);
    if (parts.length > 2 || !parts.every(startsName)) throw new XmlFault('xml-doctype/qname', { name });
    return name;
  }

  /** PEReference ::= '%' Name ';', after the `%`. */
  parameterEntityName(): string {
    const referenceStart = this.tokenStart;
    const name = this.plainName();
    this.expect(';');
    this.tokenStart = referenceStart;
    return name;
  }

  /** What stands between two quotes. A carriage return in an entity came from `&#13;`, and stays. */
  literal(): string {
    if (!this.atQuote) this.fail({ key: 'phrase/dtd-literal' });
    const content = this.readThrough(this.expect('"', "'"));
    return this.inEntity ? content : normalizeLineEnds(content);
  }

  /** Moves past `terminator`, and returns what came before it. */
  readThrough(terminator: string): string {
    const end = this.text.indexOf(terminator, this.index);
    if (end < 0) throw new XmlFault('xml-doctype/unclosed', { terminator });
    const content = this.text.slice(this.index, end);
    this.index = end + terminator.length;
    return content;
  }

  fail(expected: MessageDraft | readonly string[]): never {
    this.tokenStart = this.index;
    if (this.atEnd) throw new XmlFault('xml-doctype/cut-off', { expected });
    const token = nameTokenAt(this.text, this.index);
    const found = token || String.fromCodePoint(this.text.codePointAt(this.index)!);
    if (found === '%' && startsName(nameTokenAt(this.text, this.index + 1))) {
      throw new XmlFault('xml-doctype/parameter-entity');
    }
    throw new XmlFault('xml-doctype/syntax', { expected, found });
  }

  private name(): string {
    if (!startsName(this.text.slice(this.index, this.index + 2))) this.fail({ key: 'phrase/dtd-name' });
    return this.nameToken();
  }
}
