import type * as Xsd from '../../model/components.js';
import { Catalog, type Subject } from './catalog.js';
import type { Block, Branch, Page, Span } from './page.js';

const KINDS = {
  element: 'Element',
  complexType: 'Complex type',
  simpleType: 'Simple type',
  attribute: 'Attribute',
};
const MAX_BRANCHES = 2000;
const MAX_DEPTH = 40;

type Examples = (element: Xsd.ElementDeclaration) => string | undefined;

/** The index, then a page for each global element, type and attribute. */
export function pagesOf(model: Xsd.SchemaModel, exampleOf: Examples): Page[] {
  const writer = new PageWriter(new Catalog(model), exampleOf);
  return [writer.index(), ...writer.catalog.subjects.map((subject) => writer.page(subject))];
}

class PageWriter {
  /** Anonymous types that the current page describes, by their headings. */
  private locals = new Map<Xsd.TypeDefinition, string>();

  constructor(
    readonly catalog: Catalog,
    private readonly exampleOf: Examples,
  ) {}

  index(): Page {
    const namespaces = new Set(this.catalog.subjects.map(({ name }) => name?.namespace));
    const blocks = [...namespaces].flatMap((namespace) => {
      const members = this.catalog.subjects.filter(({ name }) => name?.namespace === namespace);
      return this.links(namespace || 'No namespace', members);
    });
    return { id: 'index', title: 'Schema reference', blocks };
  }

  page(subject: Subject): Page {
    this.locals = new Map();
    const title = subject.name?.localName ?? '';
    const place = subject.name?.namespace ? ` in ${subject.name.namespace}` : '';
    const blocks = [line([KINDS[subject.kind], place], ...traitsOf(subject).map((trait) => [`, ${trait}`]))];
    if ('type' in subject) {
      blocks.push(...prose(subject), line(['Type: ', this.link(subject.type)]));
      if (!subject.type.builtIn) blocks.push(...this.type(subject.type, title));
    } else blocks.push(...this.type(subject, title));
    for (const [type, heading] of this.locals) {
      blocks.push({ kind: 'heading', text: heading }, ...this.type(type, heading));
    }
    if (subject.kind === 'element') blocks.push(...this.element(subject));
    blocks.push(...this.links('Used by', this.catalog.users.get(subject) ?? []));
    return { id: this.catalog.ids.get(subject) ?? '', title, blocks };
  }

  private element(element: Xsd.ElementDeclaration): Block[] {
    const example = this.exampleOf(element);
    const constraints = element.identityConstraints.map(({ kind, name, selector, fields }) =>
      [kind, name.localName, selector.xpath, fields.map(({ xpath }) => xpath).join(', ')].map((cell) => [
        cell,
      ]),
    );
    return [
      ...table(['Constraint', 'Name', 'Selector', 'Fields'], constraints),
      ...this.links('Stands in for', element.substitutionHead ? [element.substitutionHead] : []),
      ...this.links('Substitutes', element.substitutes),
      { kind: 'heading', text: 'Example' },
      example ? { kind: 'code', text: example.trim() } : line(['No valid example was found.']),
    ];
  }

  private type(type: Xsd.TypeDefinition, title: string): Block[] {
    const blocks = prose(type);
    if (type.base) blocks.push(line([`Derived by ${type.derivation} from `, this.link(type.base)]));
    if (type.kind === 'simpleType') return [...blocks, ...this.values(type, title)];
    const { content, attributeUses, attributeWildcard } = type;
    const rows: Span[][][] = [];
    if (content.kind === 'simple') blocks.push(...this.values(content.type, title));
    if (content.kind === 'mixed') blocks.push(line(['Text may stand between the elements.']));
    if ('particle' in content) blocks.push({ kind: 'diagram', root: this.diagram(content.particle, rows) });
    for (const use of attributeUses) rows.push(this.field(use.declaration, use.required ? '1' : '0..1', use));
    if (attributeWildcard) rows.push([['@*'], [wildcardText(attributeWildcard)], ['0..*'], []]);
    return [...blocks, ...table(['Field', 'Type', 'Occurs', 'Description'], rows)];
  }

  /** Also adds a row for each element that it draws. */
  private diagram(root: Xsd.Particle, rows: Span[][][]): Branch {
    let budget = MAX_BRANCHES;
    const draw = (particle: Xsd.Particle, depth: number): Branch => {
      const { term, minOccurs: min, maxOccurs: max } = particle;
      const occurs = min === max ? `${min}` : `${min}..${max === Infinity ? '*' : max}`;
      const bounds = occurs === '1' ? '' : ` ${occurs}`;
      budget--;
      if (term.kind === 'wildcard') return { label: [wildcardText(term), bounds], children: [] };
      if (term.kind === 'element') {
        rows.push(this.field(term, occurs, particle));
        return { label: [this.link(term), bounds], children: [] };
      }
      if (budget < 0 || depth > MAX_DEPTH)
        return { label: [term.kind, bounds, ' (not shown)'], children: [] };
      return { label: [term.kind, bounds], children: term.particles.map((child) => draw(child, depth + 1)) };
    };
    return draw(root, 0);
  }

  private field(
    field: Xsd.ElementDeclaration | Xsd.AttributeDeclaration,
    occurs: string,
    use: Xsd.Particle | Xsd.AttributeUse,
  ): Span[][] {
    const sign = field.kind === 'attribute' ? '@' : '';
    if (field.parent && !field.type.name)
      this.locals.set(field.type, `Type of ${sign}${field.name.localName}`);
    const traits = traitsOf('valueConstraint' in use && use.valueConstraint ? use : field);
    const notes = [use.documentation ?? field.documentation ?? '', ...traits.map((trait) => ` (${trait})`)];
    return [[sign, this.link(field)], [this.link(field.type)], [occurs], notes];
  }

  private values({ itemType, memberTypes, facets }: Xsd.SimpleType, title: string): Block[] {
    const parts = itemType ? [itemType] : (memberTypes ?? []);
    const blocks = parts.map((part) => {
      if (!part.name) this.locals.set(part, `Part of ${title}`);
      return line([itemType ? 'List of ' : 'Union member: ', this.link(part)]);
    });
    const { pattern = [], enumeration, ...limits } = facets;
    const rows = [
      ...Object.entries(limits)
        .filter(([, facet]) => facet)
        .map(([name, { value }]) => [[name], [typeof value === 'object' ? value.text : `${value}`]]),
      ...pattern.map(({ value }) => [['pattern'], [value.join('|')]]),
    ];
    const members = enumeration?.value.map(({ text, documentation = '' }) => [[text], [documentation]]) ?? [];
    return [...blocks, ...table(['Facet', 'Value'], rows), ...table(['Value', 'Description'], members)];
  }

  private links(heading: string, subjects: readonly Subject[]): Block[] {
    if (subjects.length === 0) return [];
    const items = subjects.map((subject) => [this.link(subject), ` ${KINDS[subject.kind].toLowerCase()}`]);
    return [
      { kind: 'heading', text: heading },
      { kind: 'list', items },
    ];
  }

  private link(subject: Subject): Span {
    const text = subject.name?.localName ?? '(anonymous)';
    if ('builtIn' in subject && subject.builtIn) return `xs:${text}`;
    const id = this.catalog.ids.get(subject);
    return id ? { text, id } : text;
  }
}

const line = (...spans: Span[][]): Block => ({ kind: 'line', spans: spans.flat() });
const prose = ({ documentation: text }: Xsd.Annotated): Block[] => (text ? [{ kind: 'prose', text }] : []);
const table = (head: string[], rows: Span[][][]): Block[] =>
  rows.length ? [{ kind: 'table', head, rows }] : [];

function traitsOf(component: Subject | Xsd.AttributeUse): string[] {
  const value = 'valueConstraint' in component && component.valueConstraint;
  return [
    'abstract' in component && component.abstract && 'abstract',
    'nillable' in component && component.nillable && 'nillable',
    value && `${value.kind} "${value.text}"`,
  ].filter((trait) => typeof trait === 'string');
}

function wildcardText({ except, namespaces, processContents }: Xsd.Wildcard): string {
  const names = namespaces.map((namespace) => namespace || 'no namespace').join(', ');
  return `any${names && ` ${except ? 'not in' : 'in'} ${names}`} (${processContents})`;
}
