// Sequence types and kind tests: XPath 2.0, productions 49 to 70.
import { XSD_NAMESPACE } from '../../model/names.js';
import { fail } from '../error.js';
import { NodeKind } from '../tree/names.js';
import { isNcName, normalizeSpace } from '../values/text.js';
import { atomicType, type AtomicType } from '../values/types.js';
import type { ItemType, NodeTest, SequenceType } from './ast.js';
import type { Reader } from './reader.js';

const NON_ATOMIC_TYPES = ['anyType', 'untyped', 'anySimpleType', 'NMTOKENS', 'IDREFS', 'ENTITIES'];

const KIND_TESTS = new Map<string, (reader: Reader) => NodeTest>([
  ['node', () => ({})],
  ['text', () => ({ nodeKind: NodeKind.Text })],
  ['comment', () => ({ nodeKind: NodeKind.Comment })],
  ['processing-instruction', parseInstructionTest],
  ['document-node', parseDocumentTest],
  ['element', (reader) => parseNamedTest(reader, NodeKind.Element)],
  ['attribute', (reader) => parseNamedTest(reader, NodeKind.Attribute)],
  ['schema-element', refuseDeclarationTest],
  ['schema-attribute', refuseDeclarationTest],
]);

export const defaultNamespaceOf = (reader: Reader, kind: NodeKind): string =>
  kind === NodeKind.Element ? (reader.context.defaultElementNamespace ?? '') : '';

// SequenceType ::= 'empty-sequence' '(' ')' | ItemType ( '?' | '*' | '+' )?
export function parseSequenceType(reader: Reader): SequenceType {
  if (acceptEmptyCall(reader, 'empty-sequence')) return { item: { kind: 'item' }, min: 0, max: 0 };
  const item = parseItemType(reader);
  if (reader.accept('?')) return { item, min: 0, max: 1 };
  if (reader.accept('*')) return { item, min: 0, max: Infinity };
  return { item, min: 1, max: reader.accept('+') ? Infinity : 1 };
}

// ItemType ::= KindTest | 'item' '(' ')' | AtomicType
function parseItemType(reader: Reader): ItemType {
  if (acceptEmptyCall(reader, 'item')) return { kind: 'item' };
  if (seesKindTest(reader)) return { kind: 'node', test: parseKindTest(reader) };
  return { kind: 'atomic', type: parseAtomicType(reader) };
}

function acceptEmptyCall(reader: Reader, keyword: string): boolean {
  if (reader.token.text !== keyword || reader.peek().text !== '(') return false;
  for (const text of [keyword, '(', ')']) reader.expect(text);
  return true;
}

export function parseAtomicType(reader: Reader): AtomicType {
  const { text, start } = reader.token;
  const { namespace, localName } = reader.takeName(defaultNamespaceOf(reader, NodeKind.Element));
  if (reader.token.text === '(') reader.unexpected();
  const type = namespace === XSD_NAMESPACE ? atomicType(localName) : undefined;
  return type ?? fail('XPST0051', 'unknown-type', { name: text }, start);
}

export const seesKindTest = (reader: Reader): boolean =>
  KIND_TESTS.has(reader.token.text) && reader.peek().text === '(';

export function parseKindTest(reader: Reader): NodeTest {
  const parseArguments = KIND_TESTS.get(reader.take().text)!;
  reader.expect('(');
  const test = parseArguments(reader);
  reader.expect(')');
  return test;
}

// PITest ::= 'processing-instruction' '(' ( NCName | StringLiteral )? ')'
function parseInstructionTest(reader: Reader): NodeTest {
  const { kind, text, start } = reader.token;
  if (kind !== 'string' && !isNcName(text)) return { nodeKind: NodeKind.Instruction };
  const localName = kind === 'string' ? normalizeSpace(reader.takeString()) : reader.take().text;
  if (!isNcName(localName)) fail('XPTY0004', 'invalid-value', { value: localName, type: 'xs:NCName' }, start);
  return { nodeKind: NodeKind.Instruction, namespace: '', localName };
}

// DocumentTest ::= 'document-node' '(' ( ElementTest | SchemaElementTest )? ')'
function parseDocumentTest(reader: Reader): NodeTest {
  const hasElement = ['element', 'schema-element'].includes(reader.token.text);
  return { nodeKind: NodeKind.Document, documentElement: hasElement ? parseKindTest(reader) : undefined };
}

// ElementTest   ::= 'element' '(' ( ( QName | '*' ) ( ',' TypeName '?'? )? )? ')'
// AttributeTest ::= 'attribute' '(' ( ( QName | '*' ) ( ',' TypeName )? )? ')'
function parseNamedTest(reader: Reader, nodeKind: NodeKind): NodeTest {
  if (reader.token.text === ')') return { nodeKind };
  const name = reader.accept('*') ? {} : reader.takeName(defaultNamespaceOf(reader, nodeKind));
  if (!reader.accept(',')) return { nodeKind, ...name };
  const { text, start } = reader.token;
  const { namespace, localName } = reader.takeName(defaultNamespaceOf(reader, NodeKind.Element));
  if (namespace !== XSD_NAMESPACE || !(atomicType(localName) || NON_ATOMIC_TYPES.includes(localName))) {
    fail('XPST0008', 'unknown-type', { name: text }, start);
  }
  const allowsNil = nodeKind === NodeKind.Element && reader.accept('?');
  return { nodeKind, ...name, typeName: localName, allowsNil };
}

/** Neither XSD nor Schematron puts declarations into the static context. */
function refuseDeclarationTest(reader: Reader): never {
  const { text, start } = reader.token;
  reader.takeName('');
  reader.expect(')');
  fail('XPST0008', 'unknown-declaration', { name: text }, start);
}
