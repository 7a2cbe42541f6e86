/** Between literals and typed values. The kinds of value are those of `decode`. */
import { valueShapeOf, type AtomShape } from '../data/shape/values.js';
import { parseValue, printValue, type AtomicValue } from '../data/values.js';
import type { Datatypes } from '../compile/datatypes.js';
import type { Literal, SimpleType } from '../model/components.js';
import type { NamespaceContext } from '../model/names.js';
import { canonicalAtom } from './canonical.js';

/** A list's value is an array. */
export type TypedValue = AtomicValue | AtomicValue[];

export function normalizeLiteral(checker: Datatypes, literal: Literal): string {
  const { type, text } = checker.memberOf(literal);
  const whiteSpace = type.facets.whiteSpace?.value ?? 'preserve';
  if (whiteSpace === 'preserve') return text;
  return whiteSpace === 'replace'
    ? text.replace(/[\t\n\r]/g, ' ')
    : (text.match(/[^ \t\n\r]+/g) ?? []).join(' ');
}

/** A valid literal as one normalised atom, or for a list an array of them. */
function split(checker: Datatypes, literal: Literal): Literal | Literal[] {
  const member = checker.memberOf(literal);
  const text = normalizeLiteral(checker, member);
  const type = member.type.itemType;
  if (!type) return { ...member, text };
  return text ? text.split(' ').map((item) => checker.memberOf({ ...member, type, text: item })) : [];
}

export function parseLiteral(checker: Datatypes, literal: Literal): TypedValue {
  const { atoms, items } = valueShapeOf(literal.type);
  const parse = (shapes: readonly AtomShape[], { type, text, namespaces }: Literal) =>
    parseValue(shapes.find((shape) => shape.type === type)!.kind, text, namespaces);
  const parts = split(checker, literal);
  return Array.isArray(parts) ? parts.map((item) => parse(items, item)) : parse(atoms, parts);
}

export function canonicalLiteral(checker: Datatypes, literal: Literal): string {
  const atoms = [split(checker, literal)].flat();
  return atoms
    .map((atom) => canonicalAtom(atom.type, atom.text, checker.xsdVersion, () => checker.keyOf(atom)))
    .join(' ');
}

export function lengthOfLiteral(checker: Datatypes, literal: Literal): number | undefined {
  const parts = split(checker, literal);
  if (Array.isArray(parts)) return parts.length;
  const { type, text } = parts;
  if (type.primitive === 'hexBinary') return text.length / 2;
  if (type.primitive === 'base64Binary') return Math.floor((text.replace(/[ =]/g, '').length * 3) / 4);
  return ['string', 'anyURI', undefined].includes(type.primitive) ? [...text].length : undefined;
}

/** A literal for the value, valid if any is. Nothing if the type has no values of this kind. */
export function printLiteral(
  checker: Datatypes,
  type: SimpleType,
  value: unknown,
  namespaces: NamespaceContext,
): string | undefined {
  const print = (shapes: readonly AtomShape[], atom: unknown) => {
    const spellings = shapes.flatMap(({ type, kind }) => {
      const text = printAtom(kind, atom, namespaces);
      return text === undefined ? [] : [{ type, text, namespaces }];
    });
    return (spellings.find((spelling) => !checker.faultOf(spelling)) ?? spellings[0])?.text;
  };
  const { atoms, items } = valueShapeOf(type);
  if (!Array.isArray(value)) return print(atoms, value);
  const texts = Array.from(value, (item) => print(items, item));
  const isItem = (text: string | undefined) => text && !/[ \t\n\r]/.test(text);
  return items.length && texts.every(isItem) ? texts.join(' ') : undefined;
}

function printAtom(
  kind: AtomShape['kind'],
  value: unknown,
  namespaces: NamespaceContext,
): string | undefined {
  let isBound = true;
  const text = printValue(kind, value, (namespace) => {
    if (namespace === (namespaces.get('') ?? '')) return '';
    const prefix = [...namespaces].find(([, name]) => name === namespace)?.[0];
    isBound = prefix !== undefined;
    return prefix ?? '';
  });
  return isBound ? text : undefined;
}
