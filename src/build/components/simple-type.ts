/** `xs:simpleType`: restrictions, lists and unions. */
import { anyAtomicType, anySimpleType } from '../../model/builtins.js';
import type { Derivation, SimpleType } from '../../model/components.js';
import { transitiveMembers } from '../../model/derivation.js';
import { relatedTo, type BuildContext } from '../context.js';
import {
  annotationOf,
  childNamed,
  derivationsOf,
  NO_DERIVATIONS,
  tokensOf,
  type Writable,
  type SchemaNode,
} from '../node.js';
import { lookUpType } from '../references.js';
import { restrictFacets } from './facets.js';
import { addAssertions } from './xpath.js';

/** `#all` and `finalDefault` also bar a complex type from extending it. */
const DERIVATIONS: readonly Derivation[] = ['extension', 'restriction', 'list', 'union'];

/** Nothing, if a type that it builds on is missing. */
export function buildSimpleType(
  context: BuildContext,
  node: SchemaNode,
  parent?: SimpleType['parent'],
): SimpleType | undefined {
  return context.define(node, () => {
    const type = draftSimpleType(node, parent);
    if (!parent && !context.symbols.replaced.has(node)) type.name = context.globalName(node);
    if (!parent) type.final = derivationsOf(node, 'final', DERIVATIONS);
    const [body] = node.children;
    if (!body) return undefined;
    if (body.name === 'list') return deriveByList(context, body, type);
    if (body.name === 'union') return deriveByUnion(context, body, type);
    const base = simpleTypeOf(context, body, 'base', type);
    if (!base || !isSpecial(base)) return base && deriveByRestriction(context, body, type, base);
    context.fail(
      body,
      base === anySimpleType ? 'cos-st-restricts.1.1' : 'cos-st-restricts.1.1/atomic',
      {},
      'base',
    );
    return undefined;
  });
}

/** The spec's word for the two types above the primitives. */
function isSpecial(type: SimpleType): boolean {
  return type === anySimpleType || type === anyAtomicType;
}

/** The type that a node names in `attribute`, or else holds. */
export function simpleTypeOf(
  context: BuildContext,
  node: SchemaNode,
  attribute: string,
  parent: SimpleType['parent'],
): SimpleType | undefined {
  const written = node.attributes[attribute];
  if (written !== undefined) return resolveSimpleType(context, node, attribute, written);
  const inline = childNamed(node, 'simpleType');
  return inline && buildSimpleType(context, inline, parent);
}

export function draftSimpleType(node: SchemaNode, parent: SimpleType['parent']): Writable<SimpleType> {
  return {
    kind: 'simpleType',
    name: undefined,
    parent,
    builtIn: false,
    base: anySimpleType,
    derivation: 'restriction',
    variety: 'atomic',
    primitive: undefined,
    itemType: undefined,
    memberTypes: undefined,
    facets: {},
    final: NO_DERIVATIONS,
    ...annotationOf(node),
  };
}

/** Completes `type` with the facets among the node's children. */
export function deriveByRestriction(
  context: BuildContext,
  node: SchemaNode,
  type: Writable<SimpleType>,
  base: SimpleType,
): SimpleType {
  checkFinal(context, node, base, 'restriction');
  type.base = base;
  type.variety = base.variety;
  type.primitive = base.primitive;
  type.itemType = base.itemType;
  type.memberTypes = base.memberTypes;
  type.facets = restrictFacets(context, node, type, base);
  const assertions = context.isXsd11 && addAssertions(context, base.assertions, node, 'assertion');
  if (assertions) type.assertions = assertions;
  if (base.variety !== 'atomic') context.limitExpansion(node, type, [base]);
  return type;
}

function deriveByList(
  context: BuildContext,
  node: SchemaNode,
  type: Writable<SimpleType>,
): SimpleType | undefined {
  const item = simpleTypeOf(context, node, 'itemType', type);
  if (!item) return undefined;
  const members = [item, ...(transitiveMembers(item) ?? [])];
  context.spend(node, members.length);
  if (isSpecial(item) || members.some(({ variety }) => variety === 'list')) {
    context.fail(node, 'cos-st-restricts.2.1', {}, 'itemType');
    return undefined;
  }
  checkFinal(context, node, item, 'list');
  context.limitExpansion(node, type, [item]);
  type.derivation = 'list';
  type.variety = 'list';
  type.itemType = item;
  type.facets = { whiteSpace: { value: 'collapse', fixed: true, owner: type } };
  return type;
}

function deriveByUnion(
  context: BuildContext,
  node: SchemaNode,
  type: Writable<SimpleType>,
): SimpleType | undefined {
  const members = [
    ...tokensOf(node.attributes.memberTypes).map((name) =>
      resolveSimpleType(context, node, 'memberTypes', name),
    ),
    ...node.children.map((child) => buildSimpleType(context, child, type)),
  ];
  if (members.length === 0 && !node.damaged) context.fail(node, 'src-union-memberTypes-or-simpleTypes');
  if (members.length === 0 || !members.every((member) => member !== undefined)) return undefined;
  if (context.isXsd11 && members.some(isSpecial))
    context.fail(node, 'cos-st-restricts.3.1', {}, 'memberTypes');
  for (const member of members) checkFinal(context, node, member, 'union');
  context.limitExpansion(node, type, members);
  type.derivation = 'union';
  type.variety = 'union';
  type.memberTypes = members;
  return type;
}

function resolveSimpleType(
  context: BuildContext,
  node: SchemaNode,
  attribute: string,
  written: string,
): SimpleType | undefined {
  const found = lookUpType(context, node, attribute, written);
  if (!found) return undefined;
  if ('kind' in found && found.kind === 'simpleType') return found;
  if ('xml' in found && found.name === 'simpleType') return buildSimpleType(context, found);
  context.fail(node, 'src-resolve/not-simple', { name: written }, attribute);
  return undefined;
}

const FINAL_RULES = {
  restriction: 'st-props-correct.3',
  list: 'cos-st-restricts.2.3.1.1',
  union: 'cos-st-restricts.3.3.1.1',
} as const;

function checkFinal(
  context: BuildContext,
  node: SchemaNode,
  used: SimpleType,
  derivation: SimpleType['derivation'],
): void {
  if (!used.final.has(derivation)) return;
  context.report(node, FINAL_RULES[derivation], { derivation }).related = relatedTo(
    used,
    'related/schema-final',
  );
}
