/** Makes the components that no schema document writes: those of envelopes, and of a WSDL's messages. */
import { anyType } from '../model/builtins.js';
import type {
  ComplexType,
  Derivation,
  ElementDeclaration,
  ModelGroup,
  Particle,
  Term,
  TypeDefinition,
} from '../model/components.js';
import type { QName } from '../model/names.js';

export const NO_DERIVATIONS: ReadonlySet<Derivation> = new Set();

export function element(
  name: QName,
  type: TypeDefinition,
  traits?: Partial<ElementDeclaration>,
): ElementDeclaration {
  return {
    kind: 'element',
    name,
    type,
    nillable: false,
    abstract: false,
    substitutionHeads: [],
    substitutes: [],
    identityConstraints: [],
    final: NO_DERIVATIONS,
    block: NO_DERIVATIONS,
    ...traits,
  };
}

export function complexType(traits?: Partial<ComplexType>): ComplexType {
  return {
    kind: 'complexType',
    builtIn: false,
    base: anyType,
    derivation: 'restriction',
    abstract: false,
    content: { kind: 'empty' },
    attributeUses: [],
    final: NO_DERIVATIONS,
    block: NO_DERIVATIONS,
    ...traits,
  };
}

export function particle(term: Term, minOccurs = 1, maxOccurs = 1): Particle {
  return { kind: 'particle', minOccurs, maxOccurs, term };
}

export function sequence(...particles: Particle[]): ModelGroup {
  return { kind: 'sequence', particles };
}

export function choice(particles: Particle[]): ModelGroup {
  return { kind: 'choice', particles };
}
