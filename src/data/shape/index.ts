/** The shape of decoded data, as `docs/data.md` promises it. Decoding, encoding and generated code all start here. */
import { anySimpleType } from '../../model/builtins.js';
import type {
  AttributeUse,
  ComplexType,
  Content,
  Derivation,
  ElementDeclaration,
  SimpleType,
  TypeDefinition,
  Wildcard,
} from '../../model/components.js';
import { openContentOf } from '../../model/content.js';
import { isDerivedFrom, selectableTypesOf } from '../../model/derivation.js';
import { clarkName, XSI_NAMESPACE } from '../../model/names.js';
import { Keys } from './keys.js';
import { soapArrayOf } from './soap-arrays.js';
import { candidatesOf, childrenParticleOf, slotsOf, type Leaf, type Slot } from './slots.js';

export { rootKeysOf } from './keys.js';
export { typeKeysOf } from './type-keys.js';
export { soapArrayOf } from './soap-arrays.js';
export { childrenParticleOf, type Leaf } from './slots.js';
export { valueKindOf, valueShapeOf, type AtomShape, type ValueShape } from './values.js';

/** The fields of an object. An extension keeps the keys of its base. */
export interface Shape {
  readonly attributes: readonly AttributeField[];
  /** What it admits goes into `$attributes`. */
  readonly attributeWildcard?: Wildcard;
  /** The type of `$value`, for simple content. */
  readonly value?: SimpleType;
  /** In the order in which they are written. */
  readonly children: readonly ChildField[];
  /** In XSD 1.1: the fields alone do not give the order of the children, so data may have an `$order`. */
  readonly looseOrder?: LooseOrder;
}

/** Any child of an `all` group may come anywhere. With `interleave`, only those in `$open` may. */
export type LooseOrder = 'all' | 'interleave';

export interface AttributeField {
  readonly kind: 'attribute';
  readonly key: string;
  readonly use: AttributeUse;
  /** Decoding always gives it: it is required, or has a default or a fixed value. */
  readonly present: boolean;
}

interface Child {
  readonly key: string;
  /** It is an array, which decoding always gives, empty or not. */
  readonly repeats: boolean;
  /** Every valid element has at least one. */
  readonly required: boolean;
  /** The particles that feed it. Fields fed from different branches of a choice exclude each other. */
  readonly leaves: readonly Leaf[];
}

/** Holds elements of one name, each in the form that `formOf` gives. */
export interface ElementField extends Child {
  readonly kind: 'element';
  readonly element: ElementDeclaration;
}

/** Holds elements of several names, in order. Each is an object with a `$name`, even if it is simple or nil. */
export interface TaggedField extends Child {
  /** A repeated substitution group under its head's name; `$any` or `$open`; or `$content`. */
  readonly kind: 'substitution' | 'wildcard' | 'content';
  readonly members: readonly TaggedMember[];
  /** What these match has `{namespace}name` as its `$name`. */
  readonly wildcards: readonly Wildcard[];
  /** It holds strings too. */
  readonly mixed: boolean;
}

export interface TaggedMember {
  readonly $name: string;
  /** The declarations of this name. They have one type, but only some may be nillable or have a default. */
  readonly elements: readonly ElementDeclaration[];
}

export type ChildField = ElementField | TaggedField;

/** How an element appears in an `ElementField`, or as the root. */
export interface ElementForm {
  /** It is a bare value, which has the shape of the declared type whatever `xsi:type` says. */
  readonly bare: boolean;
  /** It is a plain array, as its type is a SOAP-encoded one. */
  readonly soapArray?: true;
  /** When nil, it is `null`, or an object of its attributes and `$nil: true`. */
  readonly nil?: 'null' | 'object';
}

/** One form serves all the type alternatives of an element. */
export function formOf(element: ElementDeclaration): ElementForm {
  const { type, nillable, alternatives } = element;
  const types = [type, ...(alternatives ? selectableTypesOf(element) : [])];
  const bare = type !== anySimpleType && types.every(({ kind }) => kind === 'simpleType');
  if (soapArrayOf(type)) return { bare, soapArray: true, ...(nillable && { nil: 'null' }) };
  if (!nillable) return { bare };
  return { bare, nil: types.some(hasAttributes) ? 'object' : 'null' };
}

function hasAttributes(type: TypeDefinition): boolean {
  return type.kind === 'complexType' && (type.attributeUses.length > 0 || Boolean(type.attributeWildcard));
}

/** The types that an element's `$type` may name, its own among them. Without a `$type` it has its own. */
export function alternativeTypesOf(element: ElementDeclaration, types: Iterable<TypeDefinition>) {
  const { type, block } = element;
  const blocked = new Set<Derivation>([...block, ...(type.kind === 'complexType' ? type.block : [])]);
  return [...types].filter(
    (other) => !(other.kind === 'complexType' && other.abstract) && isDerivedFrom(other, type, blocked),
  );
}

const shapes = new WeakMap<ComplexType, Shape>();

/** A simple type has the shape `{ $value }` wherever it needs an object. */
export function shapeOf(type: TypeDefinition): Shape {
  if (type.kind === 'simpleType') return { attributes: [], value: type, children: [] };
  // Bases come first, and without recursion, for a chain of them may be long.
  const pending: ComplexType[] = [];
  for (let step: ComplexType | undefined = type; step && !shapes.has(step); step = extendedBy(step)) {
    pending.push(step);
  }
  for (const step of pending.reverse()) shapes.set(step, deriveShape(step));
  return shapes.get(type)!;
}

function extendedBy({ derivation, base }: ComplexType): ComplexType | undefined {
  return derivation === 'extension' && base?.kind === 'complexType' ? base : undefined;
}

function deriveShape(type: ComplexType): Shape {
  const { content, attributeUses, attributeWildcard } = type;
  const keys = new Keys();
  const nameOf = (use: AttributeUse) => clarkName(use.declaration.name);
  const base = extendedBy(type);
  const inherited = new Map(
    base && shapes.get(base)!.attributes.map(({ use, key }) => [nameOf(use), keys.reserve(key)]),
  );
  const children = contentSlotsOf(type).map((slot) => fieldOf(slot, keys, content));
  // The attributes of `xsi` have keys of their own, even where a type lists them.
  const uses = attributeUses.filter(({ declaration }) => declaration.name.namespace !== XSI_NAMESPACE);
  const attributes = uses.map((use): AttributeField => ({
    kind: 'attribute',
    key: inherited.get(nameOf(use)) ?? keys.forAttribute(use.declaration.name),
    use,
    present: use.required || use.valueConstraint !== undefined,
  }));
  const value = content.kind === 'simple' ? content.type : undefined;
  const looseOrder = children.length > 1 ? looseOrderOf(content) : undefined;
  return { attributes, attributeWildcard, value, children, ...(looseOrder && { looseOrder }) };
}

/** An `all` group that XSD 1.0 could have written keeps the shape that it has there, with no `$order`. */
function looseOrderOf(content: Content): LooseOrder | undefined {
  if (content.kind !== 'elements') return undefined;
  const { term } = content.particle;
  const isInterleaved = content.openContent?.mode === 'interleave';
  if (term.kind !== 'all') return isInterleaved ? 'interleave' : undefined;
  const isOfXsd11 = term.particles.some(({ maxOccurs, term }) => maxOccurs > 1 || term.kind === 'wildcard');
  return isInterleaved || isOfXsd11 ? 'all' : undefined;
}

function contentSlotsOf(type: ComplexType): Slot[] {
  const soapArray = soapArrayOf(type);
  if (soapArray) return [soapArray.slot];
  const particle = childrenParticleOf(type.content);
  return particle ? slotsOf(particle, type.content.kind === 'mixed') : [];
}

function stemOf({ kind, leaves }: Slot, content: Content): string {
  if (kind === 'content') return '$content';
  return leaves[0]!.term === openContentOf(content)?.wildcard ? '$open' : '$any';
}

function fieldOf(slot: Slot, keys: Keys, content: Content): ChildField {
  const { kind, element, leaves, repeats, required } = slot;
  const key = element ? keys.forElement(element.name) : keys.numbered(stemOf(slot, content));
  if (kind === 'element') return { kind, key, element, leaves, repeats, required };
  const terms = [...new Set(leaves.map(({ term }) => term))];
  const wildcards = terms.filter((term) => term.kind === 'wildcard');
  const members = membersOf(terms.flatMap((term) => (term.kind === 'element' ? candidatesOf(term) : [])));
  return { kind, key, members, wildcards, mixed: content.kind === 'mixed', leaves, repeats, required };
}

function membersOf(elements: readonly ElementDeclaration[]): TaggedMember[] {
  const keys = new Keys();
  const members = new Map<string, { $name: string; elements: ElementDeclaration[] }>();
  for (const element of new Set(elements)) {
    const member = members.get(clarkName(element.name));
    if (member) member.elements.push(element);
    else members.set(clarkName(element.name), { $name: keys.forElement(element.name), elements: [element] });
  }
  return [...members.values()];
}
