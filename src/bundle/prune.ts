import type {
  ElementDeclaration,
  ModelGroup,
  SchemaModel,
  TypeDefinition,
  Wildcard,
} from '../model/components.js';
import type { QName } from '../model/names.js';
import { allowsNamespace, disallows } from '../model/wildcards.js';

/** The model without the global components that no valid document of this root can use. */
export function pruneModel(model: SchemaModel, root: ElementDeclaration): SchemaModel {
  const derived = indexDerivedTypes(model);
  const attributeWildcards: Wildcard[] = [];
  // A set's iterator sees what is added on the way, so this is a queue that takes nothing twice.
  const reached = new Set<ElementDeclaration | TypeDefinition | ModelGroup | Wildcard>([root]);
  const reach = (components: Iterable<ElementDeclaration | TypeDefinition> = []) => {
    for (const component of components) reached.add(component);
  };

  for (const component of reached) {
    switch (component.kind) {
      case 'wildcard':
        // What it matches may have any `xsi:type`, and under `xs:anyType` any children.
        if (component.processContents !== 'skip') return model;
        // It refuses the names of all global elements.
        if (disallows(component, '##defined')) return model;
        break;
      case 'element':
        reach([component.type, ...component.substitutes]);
        reach(component.alternatives?.map(({ type }) => type));
        break;
      case 'simpleType':
        reach(derived.get(component));
        reach(component.memberTypes);
        break;
      case 'complexType':
        reach(derived.get(component));
        if ('particle' in component.content) {
          const { particle, openContent } = component.content;
          reached.add(particle.term);
          if (openContent) reached.add(openContent.wildcard);
        }
        if (component.attributeWildcard) attributeWildcards.push(component.attributeWildcard);
        break;
      default:
        for (const { term } of component.particles) reached.add(term);
    }
  }

  const assessing = attributeWildcards.filter(
    (wildcard) => wildcard.processContents !== 'skip' || disallows(wildcard, '##defined'),
  );
  return {
    ...model,
    elements: keep(model.elements, (element) => reached.has(element)),
    types: keep(model.types, (type) => reached.has(type)),
    attributes: keep(model.attributes, ({ name }) =>
      assessing.some((wildcard) => allowsNamespace(wildcard, name.namespace)),
    ),
  };
}

/** The steps down from each type towards the named types that `xsi:type` might put in its place. */
function indexDerivedTypes(model: SchemaModel): Map<TypeDefinition, Set<TypeDefinition>> {
  const derived = new Map<TypeDefinition, Set<TypeDefinition>>();
  for (let type of model.types.values()) {
    for (; type.base && !derived.get(type.base)?.has(type); type = type.base) {
      derived.set(type.base, (derived.get(type.base) ?? new Set<TypeDefinition>()).add(type));
    }
  }
  return derived;
}

/** Namesakes in other namespaces stay too, since the keys of decoded data depend on them. */
function keep<T extends { name?: QName }>(
  components: ReadonlyMap<string, T>,
  isNeeded: (component: T) => boolean,
): Map<string, T> {
  const names = new Set([...components.values()].filter(isNeeded).map(({ name }) => name!.localName));
  return new Map([...components].filter(([, { name }]) => names.has(name!.localName)));
}
