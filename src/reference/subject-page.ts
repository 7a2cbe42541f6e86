/** The page of a global element, attribute or type. */
import type { Annotated, TypeDefinition } from '../model/components.js';
import { openContentOf, valueTypeOf } from '../model/content.js';
import { assertionsOf } from './assertions.js';
import { KIND_NAMES, type Catalog, type Declaration, type Subject } from './catalog.js';
import { documentationOf } from './documentation.js';
import type { Examples } from './examples.js';
import { FieldWriter, occursCell } from './fields.js';
import { Slugs } from './names.js';
import { facts, joined, list, literal, note, paragraph, section, table } from './page.js';
import type { Block, Page, Passage, Span } from './page.js';
import { facetsOf, describeVariety } from './values.js';

const MAX_ANCESTORS = 20;

/** What all pages draw on. */
export interface Sources {
  catalog: Catalog;
  examples: Examples;
  paths: ReadonlyMap<Subject, readonly Declaration[]>;
}

export class SubjectPage {
  private readonly catalog: Catalog;
  private readonly fields: FieldWriter;

  constructor(
    private readonly subject: Subject,
    private readonly sources: Sources,
  ) {
    this.catalog = sources.catalog;
    this.fields = new FieldWriter(this.catalog, new Slugs());
  }

  write(): Page {
    const { subject, catalog } = this;
    const { title, place, locals } = catalog.referencesOf(subject);
    const type = 'type' in subject ? subject.type : subject;
    const blocks = [
      ...this.introduction(type),
      ...this.partsOf(type, title).flatMap(([heading, blocks]) => section(heading, blocks)),
      ...section(
        'Anonymous types',
        locals.flatMap((local) => this.local(local)),
      ),
      ...section('Example', subject.kind === 'attribute' ? [] : this.sources.examples.of(subject)),
      ...this.relations(),
    ];
    return { id: place.page, title, kind: KIND_NAMES[subject.kind], blocks };
  }

  private introduction(type: TypeDefinition): Block[] {
    const { subject, catalog } = this;
    const { namespace } = subject.name!;
    const declaration = 'type' in subject ? subject : undefined;
    const heads =
      subject.kind === 'element' ? subject.substitutionHeads.map((head) => catalog.link(head)) : [];
    const path = this.sources.paths.get(subject) ?? [];
    return [
      ...(declaration ? this.descriptionOf(declaration) : documentationOf(type)),
      ...abstractNote(type),
      ...facts({
        Namespace: [namespace ? literal(namespace) : 'none'],
        Type: declaration && type.parent !== declaration && [catalog.link(type)],
        ...this.typeFacts(type),
        'Substitutes for': joined(heads, ', '),
        'Shortest path': path.flatMap((step) => ['/', catalog.link(step)]),
        Source: sourceOf(subject),
      }),
    ];
  }

  private descriptionOf(declaration: Declaration): Passage[] {
    const { type, documentation } = declaration;
    const ofType = type.documentation === documentation ? [] : documentationOf(type);
    return [
      ...documentationOf(declaration, this.catalog.referencesOf(declaration).onlyUse),
      ...(type.name ? withoutDetails(ofType) : ofType),
      ...this.fields.traitNotes(declaration),
    ];
  }

  private typeFacts(type: TypeDefinition): Record<string, Span[] | undefined> {
    if (type.builtIn) return {};
    return { Derivation: this.derivationOf(type), Content: this.contentOf(type) };
  }

  /** It stops at a built-in type, and says nothing of the two that every type derives from. */
  private derivationOf(type: TypeDefinition): Span[] {
    const steps: Span[][] = [];
    for (let step = type; step.base && !step.builtIn; step = step.base) {
      const { base, derivation } = step;
      const isImplied =
        base.builtIn && /^any(Simple)?Type$/.test(base.name!.localName) && derivation !== 'extension';
      if (isImplied) break;
      if (steps.length === MAX_ANCESTORS) return [...steps.flat(), ', and so on'];
      const verb = `${steps.length ? ', which ' : ''}${derivation === 'extension' ? 'extends' : 'restricts'} `;
      steps.push([verb, base.name ? this.catalog.link(base) : 'an anonymous type']);
    }
    return steps.flat();
  }

  private contentOf(type: TypeDefinition): Span[] | undefined {
    if (type.kind === 'simpleType') return describeVariety(type, this.catalog);
    const { content } = type;
    if (content.kind === 'simple') return describeVariety(content.type, this.catalog);
    const hasElements = Boolean(this.catalog.outlineOf(type).content ?? openContentOf(content));
    if (content.kind === 'mixed') return [hasElements ? 'text, mixed with elements' : 'text'];
    return hasElements ? undefined : ['empty'];
  }

  private partsOf(type: TypeDefinition, name: string): [heading: string, blocks: Block[]][] {
    if (type.builtIn) return [];
    const valueType = valueTypeOf(type);
    const isComplex = type.kind === 'complexType';
    return [
      ['Values', valueType ? facetsOf(valueType, type, this.catalog) : []],
      ['Attributes', isComplex ? this.fields.attributesOf(type) : []],
      ['Elements', isComplex ? this.fields.elementsOf(type, name) : []],
      ['Assertions', assertionsOf(type)],
    ];
  }

  private local(type: TypeDefinition): Block[] {
    const { title, place, steps } = this.catalog.referencesOf(type);
    return [
      { kind: 'heading', level: 3, text: title, anchor: place.anchor },
      ...documentationOf(type),
      ...facts(this.typeFacts(type)),
      ...this.partsOf(type, steps.at(-1)!).flatMap(([, blocks]) => blocks),
    ];
  }

  private relations(): Block[] {
    const { subject, catalog } = this;
    const { declarations, derived, uses } = catalog.referencesOf(subject);
    const links = (subjects: readonly Subject[]) => list(subjects.map((it) => catalog.link(it)));
    const element = subject.kind === 'element' ? subject : undefined;
    const constraints = element?.identityConstraints.flatMap((constraint) => [
      paragraph(...this.fields.constraint(constraint)),
      ...documentationOf(constraint).map((passage) =>
        'spans' in passage ? note(...passage.spans) : passage,
      ),
    ]);
    const useRows = uses.map((field) => ({
      cells: [
        [paragraph(catalog.link(field.owner))],
        field.declaration === subject ? [] : [paragraph(catalog.link(field.declaration))],
        occursCell(field),
        withoutDetails(documentationOf(field.use)),
      ],
    }));
    return [
      ...section('Identity constraints', constraints ?? []),
      ...section('Substitutes', links(element?.substitutes ?? [])),
      ...section('Type of', links(declarations)),
      ...section('Derived types', links(derived)),
      ...section('Used in', table(['In', 'Field', 'Occurs', 'Description'], useRows)),
    ];
  }
}

/** Documentation that another page has in full is shown without its collapsed details. */
const withoutDetails = (passages: readonly Passage[]) => passages.filter(({ kind }) => kind !== 'more');

function abstractNote(type: TypeDefinition): Block[] {
  if (type.kind === 'simpleType' || !type.abstract) return [];
  return [
    note(
      'The type is abstract: an element needs one that derives from it, if need be by ',
      { code: 'xsi:type' },
      '.',
    ),
  ];
}

/** Without the folder, which would differ from one machine to the next. */
export const fileOf = ({ position }: Annotated): string | undefined => position?.file?.split(/[\\/]/).at(-1);

function sourceOf(component: Annotated): Span[] | undefined {
  const file = fileOf(component);
  return file ? [literal(file), `, line ${component.position!.line}`] : undefined;
}
