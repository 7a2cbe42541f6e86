/** Character and entity references, and their expansion in attribute values. */
import { isXmlCharacter, nameTokenAt, startsName, utf8Length, XmlFault } from './syntax.js';

export type Entity =
  | { readonly kind: 'internal'; /** The replacement text. */ readonly text: string }
  | { readonly kind: 'external' }
  | { readonly kind: 'unparsed' };

export const PREDEFINED_ENTITIES: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: '<', gt: '>', amp: '&', apos: "'", quot: '"' }),
);

/** `end` is the index after the `;`. */
export type Reference = { character: string; end: number } | { name: string; end: number };

const CHARACTER_REFERENCE = /&#(?:x([0-9a-fA-F]+)|([0-9]+));/y;

/** Reference ::= '&' Name ';' | '&#' [0-9]+ ';' | '&#x' [0-9a-fA-F]+ ';' */
export function referenceAt(text: string, index: number, isXml11: boolean): Reference {
  CHARACTER_REFERENCE.lastIndex = index;
  const match = CHARACTER_REFERENCE.exec(text);
  if (match) {
    const [reference, hexadecimal, decimal] = match;
    const code = hexadecimal ? parseInt(hexadecimal, 16) : Number(decimal);
    const isLegal = isXmlCharacter(code) || (isXml11 && code > 0 && code < 0x20);
    if (!isLegal) throw new XmlFault('xml-doctype/character-reference', { reference });
    return { character: String.fromCodePoint(code), end: index + reference.length };
  }
  const name = nameTokenAt(text, index + 1);
  const semicolon = index + 1 + name.length;
  if (!startsName(name) || text[semicolon] !== ';') throw new XmlFault('xml-doctype/reference');
  if (name.includes(':')) throw new XmlFault('xml-doctype/colon', { name });
  return { name, end: semicolon + 1 };
}

/** Counts the bytes that expansion adds to one document. */
export class ExpansionBudget {
  private spent = 0;

  constructor(private readonly limit: number) {}

  spend(text: string): void {
    this.spent += utf8Length(text);
    if (this.spent > this.limit) throw new XmlFault('limit-entity-expansion', { limit: this.limit });
  }
}

export interface EntityScope {
  readonly entities: ReadonlyMap<string, Entity>;
  readonly budget: ExpansionBudget;
  /** Then a reference may stand for a control character. */
  readonly isXml11: boolean;
  /** If it returns, the reference expands to nothing. */
  onUndeclared(name: string): void;
}

const NEEDS_CARE = /[&<\t\n\r]/g;

/** Attribute-value normalisation (XML 1.0, 3.3.3) of a literal whose line ends are already normalised. */
export function expandAttributeValue(literal: string, scope: EntityScope): string {
  const pieces: string[] = [];
  const open = new Set<string>();
  const suspended: { text: string; index: number; name: string }[] = [];
  let text = literal;
  let index = 0;
  for (;;) {
    NEEDS_CARE.lastIndex = index;
    const stop = NEEDS_CARE.test(text) ? NEEDS_CARE.lastIndex - 1 : text.length;
    if (stop > index) pieces.push(text.slice(index, stop));
    if (stop === text.length) {
      const outer = suspended.pop();
      if (!outer) return pieces.join('');
      open.delete(outer.name);
      ({ text, index } = outer);
    } else if (text[stop] === '<') {
      throw new XmlFault('xml-doctype/less-than');
    } else if (text[stop] !== '&') {
      pieces.push(' ');
      index = stop + 1;
    } else {
      const reference = referenceAt(text, stop, scope.isXml11);
      index = reference.end;
      if ('character' in reference || PREDEFINED_ENTITIES.has(reference.name)) {
        pieces.push(
          'character' in reference ? reference.character : PREDEFINED_ENTITIES.get(reference.name)!,
        );
        continue;
      }
      const { name } = reference;
      if (open.has(name)) throw new XmlFault('xml-doctype/recursion', { name });
      open.add(name);
      suspended.push({ text, index, name });
      text = replacementText(name, scope);
      index = 0;
    }
  }
}

/** Charges the text to the budget. */
export function replacementText(name: string, scope: EntityScope): string {
  const entity = scope.entities.get(name);
  if (!entity) {
    scope.onUndeclared(name);
    return '';
  }
  if (entity.kind !== 'internal') throw new XmlFault('xml-doctype/external-entity', { name });
  scope.budget.spend(entity.text);
  return entity.text;
}
