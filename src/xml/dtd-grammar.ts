/** The productions of a DTD that need no knowledge of other declarations. Each starts after its keyword. */
import type { DtdScanner } from './dtd-scanner.js';
import { referenceAt } from './references.js';
import { XmlFault } from './syntax.js';

/** Comment ::= '<!--' ((Char - '-') | ('-' (Char - '-')))* '-->' */
export function skipComment(scanner: DtdScanner): void {
  scanner.readThrough('--');
  if (!scanner.accept('>')) throw new XmlFault('xml-doctype/comment');
}

/** PI ::= '<?' PITarget (S (Char* - (Char* '?>' Char*)))? '?>' */
export function skipProcessingInstruction(scanner: DtdScanner): void {
  const name = scanner.plainName();
  if (name.toLowerCase() === 'xml') throw new XmlFault('xml-doctype/reserved-target', { name });
  if (scanner.accept('?>')) return;
  scanner.expectSpace();
  scanner.readThrough('?>');
}

/** elementdecl ::= '<!ELEMENT' S QName S ('EMPTY' | 'ANY' | Mixed | children) S? '>' */
export function skipElementDeclaration(scanner: DtdScanner): void {
  scanner.expectSpace();
  scanner.qualifiedName();
  scanner.expectSpace();
  if (scanner.expect('EMPTY', 'ANY', '(') === '(') {
    scanner.skipSpace();
    if (scanner.accept('#PCDATA')) skipMixed(scanner);
    else skipChildren(scanner);
  }
  closeDeclaration(scanner);
}

/** Mixed ::= '(' S? '#PCDATA' (S? '|' S? QName)* S? ')*' | '(' S? '#PCDATA' S? ')' */
function skipMixed(scanner: DtdScanner): void {
  scanner.skipSpace();
  if (scanner.expect('|', ')') === '|') {
    skipAlternatives(scanner, () => scanner.qualifiedName());
    scanner.expect('*');
  } else {
    scanner.accept('*');
  }
}

/**
 * cp     ::= (QName | choice | seq) ('?' | '*' | '+')?
 * choice ::= '(' S? cp (S? '|' S? cp)+ S? ')'
 * seq    ::= '(' S? cp (S? ',' S? cp)* S? ')'
 */
function skipChildren(scanner: DtdScanner): void {
  /** For each open group, its separator once one has been seen. */
  const separators: (string | undefined)[] = [undefined];
  while (separators.length > 0) {
    scanner.skipSpace();
    if (scanner.accept('(')) {
      separators.push(undefined);
      continue;
    }
    scanner.qualifiedName();
    skipOccurrence(scanner);
    while (separators.length > 0) {
      scanner.skipSpace();
      const separator = separators.pop();
      const token = separator ? scanner.expect(separator, ')') : scanner.expect(',', '|', ')');
      if (token !== ')') {
        separators.push(token);
        break;
      }
      skipOccurrence(scanner);
    }
  }
}

function skipOccurrence(scanner: DtdScanner): void {
  const mark = ['?', '*', '+'].find((candidate) => scanner.at(candidate));
  if (mark) scanner.accept(mark);
}

/** S? item (S? '|' S? item)* S? ')' */
function skipAlternatives(scanner: DtdScanner, skipItem: () => void): void {
  do {
    scanner.skipSpace();
    skipItem();
    scanner.skipSpace();
  } while (scanner.expect('|', ')') === '|');
}

/** Longer ones first, where one starts another. */
const ATTRIBUTE_TYPES = 'CDATA IDREFS IDREF ID ENTITY ENTITIES NMTOKENS NMTOKEN NOTATION ('.split(' ');

/** AttType ::= StringType | TokenizedType | NotationType | Enumeration */
export function readAttributeType(scanner: DtdScanner): string {
  const type = scanner.expect(...ATTRIBUTE_TYPES);
  if (type === '(') skipAlternatives(scanner, () => scanner.nameToken());
  if (type === 'NOTATION') {
    scanner.expectSpace();
    scanner.expect('(');
    skipAlternatives(scanner, () => scanner.plainName());
  }
  return type;
}

/** DefaultDecl ::= '#REQUIRED' | '#IMPLIED' | (('#FIXED' S)? AttValue) */
export function readDefaultLiteral(scanner: DtdScanner): string | undefined {
  if (scanner.atQuote) return scanner.literal();
  if (scanner.expect('#REQUIRED', '#IMPLIED', '#FIXED', '"') !== '#FIXED') return undefined;
  scanner.expectSpace();
  return scanner.literal();
}

/** NotationDecl ::= '<!NOTATION' S NCName S (ExternalID | 'PUBLIC' S PubidLiteral) S? '>' */
export function skipNotationDeclaration(scanner: DtdScanner): void {
  scanner.expectSpace();
  scanner.plainName();
  scanner.expectSpace();
  skipExternalId(scanner, { publicIdSuffices: true });
  closeDeclaration(scanner);
}

/** ExternalID ::= 'SYSTEM' S SystemLiteral | 'PUBLIC' S PubidLiteral S SystemLiteral */
export function skipExternalId(scanner: DtdScanner, { publicIdSuffices = false } = {}): void {
  const keyword = scanner.expect('SYSTEM', 'PUBLIC');
  scanner.expectSpace();
  const literal = scanner.literal();
  if (keyword === 'SYSTEM') return;
  const character = /[^-a-zA-Z0-9 \r\n'()+,./:=?;!*#@$_%]/u.exec(literal)?.[0];
  if (character) throw new XmlFault('xml-doctype/public-id', { character });
  if (!publicIdSuffices) scanner.expectSpace();
  else if (!scanner.skipSpace() || !scanner.atQuote) return;
  scanner.literal();
}

/** EntityValue, as replacement text: character references are expanded now, entity references on use. */
export function readEntityValue(scanner: DtdScanner, isXml11: boolean): string {
  const literal = scanner.literal();
  if (literal.includes('%')) throw new XmlFault('xml-doctype/percent');
  let text = '';
  let copied = 0;
  for (let index = literal.indexOf('&'); index >= 0; index = literal.indexOf('&', index + 1)) {
    const reference = referenceAt(literal, index, isXml11);
    if ('character' in reference) {
      text += literal.slice(copied, index) + reference.character;
      copied = reference.end;
    }
  }
  return text + literal.slice(copied);
}

export function closeDeclaration(scanner: DtdScanner): void {
  scanner.skipSpace();
  scanner.expect('>');
}
