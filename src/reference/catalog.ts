/** Where each component is described, and what refers to it. */
import type {
  Annotated,
  AttributeDeclaration,
  ComplexType,
  ElementDeclaration,
  SchemaModel,
  SimpleType,
  TypeAlternative,
  TypeDefinition,
} from '../model/components.js';
import { valueTypeOf } from '../model/content.js';
import type { OccurrenceRange } from '../model/particles.js';
import { likeliestRoot } from '../sample/root.js';
import { Prefixes, Slugs } from './names.js';
import { leavesOf, outlineOf, type Outline } from './outline.js';
import type { Place, Span } from './page.js';

export type Declaration = ElementDeclaration | AttributeDeclaration;
export type Subject = Declaration | TypeDefinition;

export const KIND_NAMES = {
  element: 'Element',
  complexType: 'Complex type',
  simpleType: 'Simple type',
  attribute: 'Attribute',
};
const FILE_STEMS = { element: 'element', complexType: 'type', simpleType: 'type', attribute: 'attribute' };

/** How many steps of its path name an anonymous type. */
const MAX_TITLE_STEPS = 4;

/** An element or attribute of the type that declares it. Types that inherit it have no field for it. */
export interface Field extends OccurrenceRange {
  readonly owner: ComplexType;
  readonly declaration: Declaration;
  /** The particle or the attribute use. */
  readonly use: Annotated;
}

/** Where one component is described, and what refers to it. */
export class CrossReferences {
  /** The fields that refer to it, or are of this type. */
  readonly uses: Field[] = [];
  /** The global elements and attributes of this type. */
  readonly declarations: Declaration[] = [];
  /** The types that derive from it, or have it as an item or a member. */
  readonly derived: TypeDefinition[] = [];
  /** On its page: the anonymous types that are described further down, and the fields of them all. */
  readonly locals: TypeDefinition[] = [];
  readonly fields: Field[] = [];

  constructor(
    readonly steps: readonly string[],
    readonly place: Place & { page: string },
  ) {}

  /** UBL documents an element where it is used, and most are used once. */
  get onlyUse(): Annotated | undefined {
    return this.uses.length === 1 ? this.uses[0]!.use : undefined;
  }

  get title(): string {
    return this.steps.join('/');
  }
}

export class Catalog {
  /** The global components. Each has a page. */
  readonly subjects: readonly Subject[];
  readonly root: ElementDeclaration | undefined;
  readonly prefixes: Prefixes;
  private readonly references = new Map<Subject, CrossReferences>();
  private readonly outlines = new Map<ComplexType, Outline>();

  constructor(model: SchemaModel) {
    const declarations = [...model.elements.values(), ...model.attributes.values()];
    this.subjects = [...declarations, ...model.types.values()];
    this.root = likeliestRoot(model);
    this.prefixes = new Prefixes((this.root ?? this.subjects[0])?.name?.namespace ?? '');

    const files = new Slugs();
    for (const subject of this.subjects) {
      const title = this.nameOf(subject);
      this.references.set(
        subject,
        new CrossReferences([title], { page: files.claim(`${FILE_STEMS[subject.kind]} ${title}`) }),
      );
    }
    for (const declaration of declarations) {
      const { type } = declaration;
      const { steps, place } = this.referencesOf(declaration);
      if (type.parent === declaration) this.references.set(type, new CrossReferences(steps, place));
    }
    for (const declaration of declarations) {
      for (const type of typesOf(declaration)) this.references.get(type)?.declarations.push(declaration);
    }
    for (const subject of this.subjects) this.recordReferences(subject);
  }

  referencesOf(subject: Subject): CrossReferences {
    return this.references.get(subject)!;
  }

  has(subject: Subject): boolean {
    return this.references.has(subject);
  }

  outlineOf(type: ComplexType): Outline {
    const outline = this.outlines.get(type) ?? outlineOf(type, (ancestor) => this.has(ancestor));
    this.outlines.set(type, outline);
    return outline;
  }

  nameOf(subject: Subject): string {
    if (!subject.name) return this.references.get(subject)?.title ?? 'anonymous';
    return (subject.kind === 'attribute' ? '@' : '') + this.prefixes.spell(subject.name);
  }

  /** Its name, as a link if it is described anywhere. */
  link(subject: Subject, code = this.nameOf(subject)): Span {
    return { code, to: this.references.get(subject)?.place };
  }

  /** Notes what a page's types refer to. An anonymous type is described on the first page that has it. */
  private recordReferences(subject: Subject): void {
    const page = this.referencesOf(subject);
    const anchors = new Slugs();
    const types = 'type' in subject ? [subject.type].filter(({ parent }) => parent === subject) : [subject];
    const describeHere = (type: TypeDefinition, owner: Subject, step: string) => {
      if (type.name || this.has(type)) return;
      const steps = [...this.referencesOf(owner).steps, step].slice(-MAX_TITLE_STEPS);
      this.references.set(
        type,
        new CrossReferences(steps, { ...page.place, anchor: anchors.claim(`type ${step}`) }),
      );
      page.locals.push(type);
      types.push(type);
    };
    const describeAlternatives = (declaration: Declaration, owner: Subject, prefix: string) =>
      alternativesOf(declaration).forEach(({ type }, index) =>
        describeHere(type, owner, `${prefix}alternative ${index + 1}`),
      );
    if ('type' in subject) describeAlternatives(subject, subject, '');
    for (const type of types) {
      const parts = this.ownPartsOf(type);
      parts.forEach((part, index) =>
        describeHere(part, type, valueTypeOf(type)?.itemType ? 'item' : `member ${index + 1}`),
      );
      for (const source of new Set([namedBaseOf(type), ...parts])) {
        if (source) this.references.get(source)?.derived.push(type);
      }
      for (const field of type.kind === 'complexType' ? this.ownFieldsOf(type) : []) {
        const { declaration } = field;
        page.fields.push(field);
        if (declaration.parent) {
          describeHere(declaration.type, type, this.nameOf(declaration));
          describeAlternatives(declaration, type, `${this.nameOf(declaration)} `);
        }
        for (const used of declaration.parent ? typesOf(declaration) : [declaration]) {
          this.references.get(used)?.uses.push(field);
        }
      }
    }
  }

  private ownPartsOf(type: TypeDefinition): readonly SimpleType[] {
    const base = namedBaseOf(type);
    const inherited = base && this.has(base) ? partsOf(valueTypeOf(base)) : [];
    return partsOf(valueTypeOf(type)).filter((part, index) => part !== inherited[index]);
  }

  private ownFieldsOf(owner: ComplexType): Field[] {
    const { content, attributes } = this.outlineOf(owner);
    const elements = leavesOf(content).flatMap(({ term, particle, origin, minOccurs, maxOccurs }) =>
      origin || term.kind === 'wildcard'
        ? []
        : { owner, declaration: term, use: particle, minOccurs, maxOccurs },
    );
    const ownAttributes = attributes.flatMap(({ use, origin }) =>
      origin
        ? []
        : { owner, declaration: use.declaration, use, minOccurs: Number(use.required), maxOccurs: 1 },
    );
    return [...elements, ...ownAttributes];
  }
}

function alternativesOf(declaration: Declaration): readonly TypeAlternative[] {
  return (declaration.kind === 'element' && declaration.alternatives) || [];
}

/** Its declared type, and those of its alternatives. */
export function typesOf(declaration: Declaration): Set<TypeDefinition> {
  return new Set([declaration, ...alternativesOf(declaration)].map(({ type }) => type));
}

function namedBaseOf({ base }: TypeDefinition): TypeDefinition | undefined {
  while (base && !base.name) base = base.base;
  return base;
}

function partsOf(type: SimpleType | undefined): readonly SimpleType[] {
  return type?.itemType ? [type.itemType] : (type?.memberTypes ?? []);
}
