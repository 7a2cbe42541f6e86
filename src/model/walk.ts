/** Walking the graph of components. */
import type {
  Assertion,
  AttributeDeclaration,
  AttributeGroupDefinition,
  AttributeUse,
  ElementDeclaration,
  GroupDefinition,
  IdentityConstraint,
  ModelGroup,
  NotationDeclaration,
  Particle,
  SchemaModel,
  TypeAlternative,
  TypeDefinition,
  Wildcard,
} from './components.js';
import { openContentOf } from './content.js';

/** Any component. Its `kind` tells which. */
export type Component =
  | ElementDeclaration
  | AttributeDeclaration
  | AttributeUse
  | TypeDefinition
  | Particle
  | ModelGroup
  | Wildcard
  | GroupDefinition
  | AttributeGroupDefinition
  | NotationDeclaration
  | IdentityConstraint
  | Assertion
  | TypeAlternative;

/** What a component is made of, written in it or referred to. A base type counts only if it is anonymous. */
export function childrenOf(component: Component): Component[] {
  return partsOf(component).filter((part) => part !== undefined);
}

function partsOf(component: Component): readonly (Component | undefined)[] {
  const anonymous = (type: TypeDefinition | undefined) => (type?.name ? undefined : type);
  switch (component.kind) {
    case 'element':
      return [component.type, ...(component.alternatives ?? []), ...component.identityConstraints];
    case 'attribute':
    case 'alternative':
      return [component.type];
    case 'attributeUse':
      return [component.declaration];
    case 'simpleType': {
      const { base, itemType, memberTypes = [], assertions = [] } = component;
      return [anonymous(base), itemType, ...memberTypes, ...assertions];
    }
    case 'complexType': {
      const { base, content, attributeUses, attributeWildcard, assertions = [] } = component;
      const body =
        content.kind === 'empty' ? undefined : content.kind === 'simple' ? content.type : content.particle;
      return [
        anonymous(base),
        body,
        openContentOf(content)?.wildcard,
        ...attributeUses,
        attributeWildcard,
        ...assertions,
      ];
    }
    case 'particle':
      return [component.term];
    case 'sequence':
    case 'choice':
    case 'all':
      return component.particles;
    case 'group':
      return [component.modelGroup];
    case 'attributeGroup':
      return [...component.attributeUses, component.attributeWildcard];
    default:
      return [];
  }
}

/** The components and all that they are made of, depth first and each once. Built-in types are left out. */
export function* walk(start: Component | Iterable<Component>): Generator<Component, void> {
  const seen = new Set<Component>();
  const pending = 'kind' in start ? [start] : [...start].reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (seen.has(next) || ('builtIn' in next && next.builtIn)) continue;
    seen.add(next);
    yield next;
    for (const child of childrenOf(next).reverse()) pending.push(child);
  }
}

export function globalsOf(model: SchemaModel): Component[] {
  const { elements, attributes, types, groups, attributeGroups, notations } = model;
  return [elements, attributes, types, groups, attributeGroups, notations].flatMap<Component>((table) => [
    ...table.values(),
  ]);
}
