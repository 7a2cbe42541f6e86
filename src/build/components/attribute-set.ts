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
    for (const child of context.isXsd11 ? node.children : []) {
      if (child.name === 'attribute')
        context.groupedAttributeUses.set(child, buildAttributeUse(context, child, group));
    }
    addAttributes(context, node, group);
    return group;
  });
}

/**
 * Gives `owner` the attributes among the node's children, and what it inherits from `base`. `defaults` is the
 * `xs:schema` whose `defaultAttributes` it takes as well.
 */
export function addAttributes(
  context: BuildContext,
  node: SchemaNode,
  owner: Owner,
  base?: ComplexType,
  defaults?: SchemaNode,
): void {
  const rules = RULES[owner.kind];
  const isExtension = node.name === 'extension';
  if (!defaults && !node.children.some(({ name }) => ATTRIBUTE_PARTS.has(name))) {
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
  let wildcard = local && buildWildcard(context, local);
  const narrowWildcard = (at: SchemaNode, other: Wildcard | undefined) => {
    wildcard = combine(context, at, wildcard, other, wildcardIntersection, rules.intersection);
  };

  const visitedGroups = new Set([node]);
  const addGroup = (group: SchemaNode | undefined, at: SchemaNode) => {
    if (!group) return;
    if (!context.isOpen(group)) {
      const { attributeUses, attributeWildcard } = buildAttributeGroup(context, group);
      context.spend(at, attributeUses.length);
      for (const use of attributeUses) add(use, at);
      narrowWildcard(at, attributeWildcard);
    } else if (!visitedGroups.has(group)) {
      // The reference closes a circle, so the group's component is not ready and its children are read here.
      visitedGroups.add(group);
      context.spend(at, group.children.length);
      const any = childNamed(group, 'anyAttribute');
      narrowWildcard(at, any && buildWildcard(context, any));
      addChildren(group);
    }
  };
  const addChildren = ({ children }: SchemaNode) => {
    for (const child of children) {
      if (child.name === 'attributeGroup') addGroup(lookUp(context, child, 'ref', 'attributeGroup'), child);
      if (child.name !== 'attribute') continue;
      const use = context.groupedAttributeUses.get(child) ?? buildAttributeUse(context, child, owner);
      if (!use) continue;
      if (child.attributes.use !== 'prohibited') add(use, child);
      else if (replaceable.has(use.declaration.name)) uses.delete(use.declaration.name);
    }
  };
  addChildren(node);
  if (defaults) addGroup(lookUp(context, defaults, 'defaultAttributes', 'attributeGroup'), node);

  owner.attributeUses = [...uses.values()];
  owner.attributeWildcard = isExtension
    ? combine(context, local ?? node, wildcard, base?.attributeWildcard, wildcardUnion, 'src-ct.5')
    : wildcard;
  if (context.isXsd11) return;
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
  const constraint = operation(first, second);
  const combined = { ...first, ...(first.disallowedNames && { disallowedNames: undefined }), ...constraint };
  if (context.isXsd11 || isExpressible(combined)) return combined;
  context.fail(node, key);
  return first;
}
