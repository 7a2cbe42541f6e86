/** The types that an element's data may have. */
import { alternativeTypesOf, typeKeysOf } from '../../data/shape/index.js';
import type { ComplexType, ElementDeclaration, SchemaModel, TypeDefinition } from '../../model/components.js';
import { selectableTypesOf } from '../../model/derivation.js';

export class Variants {
  /** What `$type` calls each type. */
  readonly typeKeys: Map<TypeDefinition, string>;
  private readonly descendants = new Map<TypeDefinition, ComplexType[]>();

  constructor(model: SchemaModel) {
    this.typeKeys = typeKeysOf(model);
    for (const type of model.types.values()) {
      for (let base = type.base; type.kind === 'complexType' && base; base = base.base) {
        if (!this.descendants.has(base)) this.descendants.set(base, []);
        this.descendants.get(base)!.push(type);
      }
    }
  }

  /** The element once with each type that its alternatives may select. */
  selectable(element: ElementDeclaration): ElementDeclaration[] {
    if (!element.alternatives) return [element];
    return selectableTypesOf(element).map((type) => ({ ...element, type, alternatives: undefined }));
  }

  /** The complex types that `$type` may name, its own among them. */
  named(element: ElementDeclaration): ComplexType[] {
    const candidates = [element.type, ...(this.descendants.get(element.type) ?? [])];
    return alternativeTypesOf(element, candidates).filter((type) => type.kind === 'complexType');
  }
}
