/**
 * To XSD, a restriction of `soapenc:Array` that declares no content is empty. SOAP 1.1, section 5.4.2, fills it
 * with items of the type in `wsdl:arrayType`, whose names mean nothing. It is given the content `(item | any)*`,
 * where an element that is not called `item` must say what its type is.
 */
import { anyType, builtInType } from '../model/builtins.js';
import type {
  AttributeUse,
  ComplexType,
  Content,
  ElementDeclaration,
  Particle,
  Term,
  TypeDefinition,
} from '../model/components.js';
import { clarkName, XSD_NAMESPACE, type QName } from '../model/names.js';
import type { Writable } from './node.js';

type NamedTypes = ReadonlyMap<string, TypeDefinition>;

const SOAP_ARRAY = '{http://schemas.xmlsoap.org/soap/encoding/}Array';

/** Each level of nesting is a type of its own. Below this many, items are untyped. */
const MAX_RANKS = 8;

/** Comes after the rules are checked, since they are about what the schema itself says. */
export function fillSoapArrays(types: Iterable<Writable<ComplexType>>, named: NamedTypes): void {
  const base = named.get(SOAP_ARRAY);
  for (const type of base ? types : []) {
    if (type.base !== base || type.derivation !== 'restriction' || type.content.kind !== 'empty') continue;
    const use = type.attributeUses.find(({ arrayItemType }) => arrayItemType);
    if (use) type.content = contentOf(type, use, named);
  }
}

function contentOf(array: ComplexType, use: AttributeUse, named: NamedTypes): Content {
  const annotation = { position: array.position, documentation: undefined };
  const particle = (term: Term, minOccurs = 1, maxOccurs = 1): Particle => ({
    kind: 'particle',
    minOccurs,
    maxOccurs,
    term,
    ...annotation,
  });
  const item = declare({ namespace: '', localName: 'item' }, itemTypeOf(array, use, named), array);
  const particles = [
    particle(item),
    particle({ kind: 'wildcard', except: true, namespaces: [], processContents: 'strict', ...annotation }),
  ];
  return { kind: 'elements', particle: particle({ kind: 'choice', particles, ...annotation }, 0, Infinity) };
}

/** The items of `int[][]` are `int[]`, a type that the schema does not define. */
function itemTypeOf(array: ComplexType, use: AttributeUse, named: NamedTypes): TypeDefinition {
  const name = use.arrayItemType!;
  const type = name.namespace === XSD_NAMESPACE ? builtInType(name.localName) : named.get(clarkName(name));
  const arrayRanks = use.arrayRanks!.slice(0, -1);
  if (!type || arrayRanks.length > MAX_RANKS) return anyType;
  if (arrayRanks.length === 0) return type;

  const rowUse = { ...use, arrayRanks };
  const { namespace = '', localName = 'array' } = array.name ?? array.parent?.name ?? {};
  const row: Writable<ComplexType> = {
    ...array,
    name: undefined,
    abstract: false,
    documentation: undefined,
    attributeUses: array.attributeUses.map((other) => (other === use ? rowUse : other)),
  };
  row.parent = declare({ namespace, localName: `${localName}Row` }, row, array);
  row.content = contentOf(row, rowUse, named);
  return row;
}

function declare(name: QName, type: TypeDefinition, parent: ComplexType): ElementDeclaration {
  return {
    kind: 'element',
    name,
    parent,
    type,
    nillable: true,
    abstract: false,
    substitutionHeads: [],
    substitutes: [],
    identityConstraints: [],
    final: new Set(),
    block: new Set(),
    position: parent.position,
  };
}
