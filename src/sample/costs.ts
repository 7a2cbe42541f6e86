/**
 * The fewest elements that each part of a schema needs, and `Infinity` where nothing valid can be made.
 * Choosing by cost is what ends recursion and avoids dead ends.
 */
import { anyType, builtInSimpleType } from '../model/builtins.js';
import type {
  AttributeUse,
  ComplexType,
  ElementDeclaration,
  Particle,
  SchemaModel,
  Term,
  TypeDefinition,
  Wildcard,
} from '../model/components.js';
import { valueTypeOf } from '../model/content.js';
import { derivationChain, isDerivedFrom, selectableTypesOf } from '../model/derivation.js';
import { clarkName, type QName } from '../model/names.js';
import { contentParticle, isModelGroup, leavesOf } from '../model/particles.js';
import { globalsOf, walk } from '../model/walk.js';
import { allowsName, allowsNamespace, disallows } from '../model/wildcards.js';
import { EXAMPLE_NAMESPACE, type ValueSampler } from './values/index.js';

/** One way to write an element. */
export interface Form {
  readonly declaration: ElementDeclaration;
  readonly type: TypeDefinition;
  readonly nil: boolean;
  /** The type that its alternatives must select, if it has any. `type` is this one, or derives from it. */
  readonly selectedType?: TypeDefinition;
}

/** Added to forms that show little, so that they are chosen only where the others are huge or impossible. */
const LAST_RESORT = 200;

export class Costs {
  private readonly contents = new Map<ComplexType, number>();
  private readonly terms = new Map<Term, number>();
  private readonly forms = new Map<ElementDeclaration | Wildcard, Form[]>();
  private readonly derived = new Map<TypeDefinition, ComplexType[]>();
  private readonly undeclared = new Set<ElementDeclaration>();
  private siblingNames: Map<Wildcard, Set<QName>> | undefined;

  constructor(
    private readonly model: SchemaModel,
    readonly values: ValueSampler,
  ) {
    for (const type of model.types.values()) {
      if (type.kind === 'simpleType' || type.abstract) continue;
      for (const base of derivationChain(type)) {
        if (!this.derived.get(base)?.push(type)) this.derived.set(base, [type]);
      }
    }
    this.settle();
  }

  /** Costs start infinite and fall until none changes. Types are added to `contents` as they are met. */
  private settle(): void {
    for (const element of this.model.elements.values()) this.ofTerm(element);
    for (const type of this.model.types.values()) this.ofContent(type);
    // Passes alternate in direction, so that a long chain settles at once whichever way it is declared.
    for (let pass = 0, changed = true; changed; pass++) {
      const { size } = this.contents;
      changed = false;
      this.terms.clear();
      for (const [type, known] of pass % 2 ? [...this.contents].reverse() : this.contents) {
        const cost = this.ofParticle(contentParticle(type.content)!);
        if (cost < known) this.contents.set(type, cost);
        changed ||= cost < known || this.contents.size > size;
      }
    }
  }

  ofParticle({ minOccurs, term }: Particle): number {
    const cost = this.ofTerm(term);
    return minOccurs && cost && minOccurs * cost;
  }

  ofTerm(term: Term): number {
    let cost = this.terms.get(term);
    if (cost === undefined) {
      const parts = isModelGroup(term)
        ? term.particles.map((particle) => this.ofParticle(particle))
        : this.formsOf(term).map((form) => this.ofForm(form));
      const needsAll = term.kind === 'sequence' || term.kind === 'all';
      cost = needsAll ? parts.reduce((a, b) => a + b, 0) : parts.reduce((a, b) => Math.min(a, b), Infinity);
      this.terms.set(term, cost);
    }
    return cost;
  }

  ofForm({ declaration, type, nil }: Form): number {
    if (this.impossibleAttribute(type)) return Infinity;
    if (nil || (this.undeclared.has(declaration) && type !== anyType)) return LAST_RESORT;
    const valueType = valueTypeOf(type);
    if (valueType && !declaration.valueConstraint && !this.values.witness(valueType)) return Infinity;
    return 1 + this.ofContent(type);
  }

  private ofContent(type: TypeDefinition): number {
    if (type.kind === 'simpleType' || !contentParticle(type.content)) return 0;
    if (!this.contents.has(type)) this.contents.set(type, Infinity);
    return this.contents.get(type)!;
  }

  impossibleAttribute(type: TypeDefinition): AttributeUse | undefined {
    if (type.kind === 'simpleType') return undefined;
    return type.attributeUses.find(
      ({ required, valueConstraint, declaration }) =>
        required && !valueConstraint && !this.values.witness(declaration.type),
    );
  }

  /** All the ways to fill the place of an element or a wildcard. */
  formsOf(term: ElementDeclaration | Wildcard): Form[] {
    let forms = this.forms.get(term);
    if (!forms) {
      forms =
        term.kind === 'wildcard'
          ? this.formsOfWildcard(term)
          : [term, ...term.substitutes].flatMap((element) => this.ownFormsOf(element));
      this.forms.set(term, forms);
    }
    return forms;
  }

  /** Those without substitution. */
  ownFormsOf(declaration: ElementDeclaration): Form[] {
    if (declaration.abstract) return [];
    const mayBeNil = declaration.nillable && declaration.valueConstraint?.kind !== 'fixed';
    return selectableTypesOf(declaration).flatMap((selected) => {
      const form = { declaration, ...(declaration.alternatives && { selectedType: selected }) };
      const isAbstract = selected.kind === 'complexType' && selected.abstract;
      return (isAbstract ? this.derivedTypesOf(form) : [selected]).flatMap((type) =>
        (mayBeNil ? [false, true] : [false]).map((nil) => ({ ...form, type, nil })),
      );
    });
  }

  /** The concrete types that `xsi:type` may name. Of the simple ones, one is enough. */
  derivedTypesOf({
    declaration,
    selectedType,
  }: Pick<Form, 'declaration' | 'selectedType'>): TypeDefinition[] {
    const type = selectedType ?? declaration.type;
    const blocked = new Set([...declaration.block, ...(type.kind === 'complexType' ? type.block : [])]);
    const candidates = type === anyType ? [builtInSimpleType('string')] : (this.derived.get(type) ?? []);
    return candidates.filter((derived) => isDerivedFrom(derived, type, blocked));
  }

  /** A made-up element; for a strict wildcard a global one, or failing that a made-up one with `xsi:type`. */
  private formsOfWildcard(wildcard: Wildcard): Form[] {
    const isStrict = wildcard.processContents === 'strict';
    const globals = isStrict && !disallows(wildcard, '##defined') ? [...this.model.elements.values()] : [];
    const forms = globals
      .filter(({ name }) => allowsName(wildcard, name) && !this.siblingNamesOf(wildcard).has(name))
      .flatMap((element) => this.ownFormsOf(element));
    const namespace = [EXAMPLE_NAMESPACE, `${EXAMPLE_NAMESPACE}:other`, ...wildcard.namespaces].find((name) =>
      allowsNamespace(wildcard, name),
    );
    if (namespace === undefined) return forms;
    const declaration = madeUpElement(this.model, namespace, 'any');
    this.undeclared.add(declaration);
    return [...forms, { declaration, type: isStrict ? builtInSimpleType('string') : anyType, nil: false }];
  }

  /** In XSD 1.1 an element particle of one of these names could take what was meant for the wildcard, or forbid it. */
  private siblingNamesOf(wildcard: Wildcard): ReadonlySet<QName> {
    this.siblingNames ??= this.model.xsdVersion === '1.1' ? indexSiblingNames(this.model) : new Map();
    return this.siblingNames.get(wildcard) ?? new Set();
  }
}

function indexSiblingNames(model: SchemaModel): Map<Wildcard, Set<QName>> {
  const index = new Map<Wildcard, Set<QName>>();
  for (const component of walk(globalsOf(model))) {
    const particle = component.kind === 'complexType' ? contentParticle(component.content) : undefined;
    const terms = particle ? leavesOf(particle).map(({ term }) => term) : [];
    const elements = terms.flatMap((term) => (term.kind === 'element' ? [term, ...term.substitutes] : []));
    for (const term of terms) {
      if (term.kind === 'wildcard')
        index.set(term, new Set([...(index.get(term) ?? []), ...elements.map(({ name }) => name)]));
    }
  }
  return index;
}

/** An element of any type, with a name that the schema does not declare. */
export function madeUpElement(model: SchemaModel, namespace: string, localName: string): ElementDeclaration {
  const name = { namespace, localName };
  while (model.elements.has(clarkName(name))) name.localName += '_';
  return {
    kind: 'element',
    name,
    type: anyType,
    nillable: false,
    abstract: false,
    substitutionHeads: [],
    substitutes: [],
    identityConstraints: [],
    final: anyType.final,
    block: anyType.block,
  };
}
