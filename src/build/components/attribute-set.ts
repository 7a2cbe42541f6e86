/** The attributes of a complex type or an attribute group, with those of the groups that it refers to. */
import type {
  AttributeGroupDefinition,
  AttributeUse,
  ComplexType,
  Wildcard,
} from '../../model/components.js';
import { clarkName, type QName } from '../../model/names.js';
import { isIdType } from '../../model/simple-types.js';
import { isExpressible, wildcardIntersection, wildcardUnion } from '../../model/wildcards.js';
import { relatedTo, type BuildContext } from '../context.js';
import { annotationOf, childNamed, type Writable, type SchemaNode } from '../node.js';
import { lookUp } from '../references.js';
import { buildAttributeUse } from './attribute.js';
import { buildWildcard } from './wildcard.js';

type Owner = Writable<ComplexType> | Writable<AttributeGroupDefinition>;

const ATTRIBUTE_PARTS = new Set(['attribute', 'attributeGroup', 'anyAttribute']);

const RULES = {
  complexType: { duplicate: 'ct-props-correct.4', twoIds: 'ct-props-correct.5', intersection: 'src-ct.4' },
  attributeGroup: {
    duplicate: 'ag-props-correct.2',
    twoIds: 'ag-props-correct.3',
    intersection: 'src-attribute_group.2',
  },
} as const;

export function buildAttributeGroup(context: BuildContext, node: SchemaNode): AttributeGroupDefinition {
  return context.define(node, () => {
    const name = context.globalName(node);
    const group: Owner = { kind: 'attributeGroup', name, attributeUses: [], ...annotationOf(node) };
    addAttributes(context, node, group);
    return group;
  });
}

/** Gives `owner` the attributes among the node's children, and what it inherits from `base`. */
export function addAttributes(
  context: BuildContext,
  node: SchemaNode,
  owner: Owner,
  base?: ComplexType,
): void {
  const rules = RULES[owner.kind];
  const isExtension = node.name === 'extension';
  if (!node.children.some(({ name }) => ATTRIBUTE_PARTS.has(name))) {
    // Most types add nothing, and can share what they inherit.
    if (base) owner.attributeUses = base.attributeUses;
    if (isExtension) owner.attributeWildcard = base?.attributeWildcard;
    return;
  }
  const uses = new Map<QName, AttributeUse>();
  for (const use of base?.attributeUses ?? []) uses.set(use.declaration.name, use);
  /** A restriction may replace or prohibit each of these once. */
  const replaceable = new Set(isExtension ? [] : uses.keys());
  context.spend(node, uses.size);

  const add = (use: AttributeUse, at: SchemaNode) => {
    const { name } = use.declaration;
    const first = replaceable.has(name) ? undefined : uses.get(name);
    replaceable.delete(name);
    if (!first) uses.set(name, use);
    else if (first !== use) {
      context.report(at, rules.duplicate, { name: clarkName(name) }).related = relatedTo(
        first,
        'related/schema-first',
      );
    }
  };

  const local = childNamed(node, 'anyAttribute');
  let wildcard = local && buildWildcard(local);
  for (const child of node.children) {
    if (child.name === 'attribute') {
      const use = buildAttributeUse(context, child, owner);
      if (!use) continue;
      if (child.attributes.use !== 'prohibited') add(use, child);
      else if (replaceable.has(use.declaration.name)) uses.delete(use.declaration.name);
    } else if (child.name === 'attributeGroup') {
      const target = lookUp(context, child, 'ref', 'attributeGroup');
      if (!target) continue;
      const { attributeUses, attributeWildcard } = buildAttributeGroup(context, target);
      context.spend(child, attributeUses.length);
      for (const use of attributeUses) add(use, child);
      wildcard = combine(
        context,
        child,
        wildcard,
        attributeWildcard,
        wildcardIntersection,
        rules.intersection,
      );
    }
  }

  owner.attributeUses = [...uses.values()];
  owner.attributeWildcard = isExtension
    ? combine(context, local ?? node, wildcard, base?.attributeWildcard, wildcardUnion, 'src-ct.5')
    : wildcard;
  const ids = owner.attributeUses.filter(({ declaration }) => isIdType(declaration.type));
  if (ids.length > 1 && !(base && context.damaged.has(base))) {
    context.fail(node, rules.twoIds, { names: ids.map(({ declaration }) => clarkName(declaration.name)) });
  }
}

/** The first wildcard decides how contents are processed. */
function combine(
  context: BuildContext,
  node: SchemaNode,
  first: Wildcard | undefined,
  second: Wildcard | undefined,
  operation: typeof wildcardUnion,
  key: 'src-ct.4' | 'src-ct.5' | 'src-attribute_group.2',
): Wildcard | undefined {
  if (!first || !second) return first ?? second;
  context.spend(node, first.namespaces.length + second.namespaces.length);
  const combined = { ...first, ...operation(first, second) };
  if (isExpressible(combined)) return combined;
  context.fail(node, key);
  return first;
}
