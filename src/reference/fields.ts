/** The elements and attributes of a complex type, as a diagram and as tables. */
import { errorType } from '../model/builtins.js';
import type {
  Annotated,
  AttributeUse,
  ComplexType,
  ElementDeclaration,
  IdentityConstraint,
  TypeDefinition,
  Wildcard,
} from '../model/components.js';
import { openContentOf, valueTypeOf } from '../model/content.js';
import type { OccurrenceRange } from '../model/particles.js';
import { testOf } from './assertions.js';
import type { Catalog, Declaration } from './catalog.js';
import { documentationOf, summaryOf } from './documentation.js';
import type { Slugs } from './names.js';
import { isGroup, isOnce, type Attribute, type Branch, type Group, type Leaf } from './outline.js';
import { boundsOf, joined, literal, note, paragraph, table } from './page.js';
import type { Block, Figure, Passage, Row, Span } from './page.js';
import { summarizeValues } from './values.js';

const GROUP_NAMES = { sequence: 'In this order', choice: 'One of', all: 'In any order' };
const OPEN_CONTENT = { interleave: 'any other element, anywhere', suffix: 'any other element, at the end' };
const KEYWORDS = { '##defined': 'any global name', '##definedSibling': 'the elements listed here' };
const PROCESSING = {
  strict: 'It must be declared, and valid.',
  lax: 'It is validated if it is declared.',
  skip: 'It is not validated.',
};

/** Writes the fields of the types on one page. */
export class FieldWriter {
  constructor(
    private readonly catalog: Catalog,
    private readonly anchors: Slugs,
  ) {}

  elementsOf(type: ComplexType, name: string): Block[] {
    const { content } = this.catalog.outlineOf(type);
    const rows: Row[] = [];
    const diagram: Block[] = content
      ? [{ kind: 'diagram', name, root: this.draw(content, rows, 0, true) }]
      : [];
    const open = openContentOf(type.content);
    if (open) rows.push({ cells: this.wildcardCells(OPEN_CONTENT[open.mode], open.wildcard, '0..*') });
    return [...diagram, ...table(['Element', 'Occurs', 'Type', 'Description'], rows)];
  }

  attributesOf(type: ComplexType): Block[] {
    const rows = this.catalog.outlineOf(type).attributes.map((attribute) => this.attributeRow(attribute));
    if (type.attributeWildcard) {
      rows.push({ cells: this.wildcardCells('any attribute', type.attributeWildcard, '0..*') });
    }
    return table(['Attribute', 'Occurs', 'Type', 'Description'], rows);
  }

  /** Adds the branch's rows too. `isReached` says that every valid element gets as far as this branch. */
  private draw(branch: Branch, rows: Row[], depth: number, isReached: boolean): Figure {
    const { minOccurs, maxOccurs } = branch;
    const isRequired = isReached && minOccurs > 0;
    if (!isGroup(branch)) {
      const { label, ...row } = this.leafRow(branch);
      rows.push({ ...row, depth, role: isRequired ? 'required' : undefined });
      return { label, minOccurs, maxOccurs };
    }
    const { kind } = branch.term;
    // The table itself stands for the outermost sequence.
    const hasRow = rows.length > 0 || kind !== 'sequence' || !isOnce(branch) || branch.isCut;
    if (hasRow) rows.push({ cells: this.groupCells(branch), depth, role: 'group' });
    if (branch.isCut) return { label: `${kind} (not shown)`, minOccurs, maxOccurs };
    const parts = branch.parts.map((part) =>
      this.draw(part, rows, depth + Number(hasRow), isRequired && kind !== 'choice'),
    );
    return { label: kind, minOccurs, maxOccurs, group: { kind, parts } };
  }

  private groupCells(group: Group): Passage[][] {
    const { term, particle, origin, isCut } = group;
    const { definition } = term;
    const notes = [
      ...(definition ? [note('The group ', { code: this.catalog.prefixes.spell(definition.name) })] : []),
      ...(isCut ? [note('Its parts are not shown, as the content is too large.')] : []),
      ...this.originNote(origin),
    ];
    const description = [...documentationOf(particle, term, definition), ...notes];
    return [[paragraph(GROUP_NAMES[term.kind])], occursCell(group), [], description];
  }

  private leafRow(leaf: Leaf): Row & { label: Span } {
    const { term, particle, origin } = leaf;
    if (term.kind === 'wildcard') {
      return { label: 'any element', cells: this.wildcardCells('any element', term, boundsOf(leaf)) };
    }
    const { catalog } = this;
    const name = catalog.nameOf(term);
    const anchor = this.anchors.claim(`field ${name}`);
    const constraints = term.parent ? term.identityConstraints.map((it) => note(...this.constraint(it))) : [];
    const description = [
      ...describe(term, particle),
      ...this.traitNotes(term),
      ...constraints,
      ...this.originNote(origin),
    ];
    return {
      anchor,
      label: term.parent ? { code: name, to: { anchor } } : catalog.link(term),
      cells: [[paragraph(catalog.link(term))], occursCell(leaf), this.typeCell(term.type), description],
    };
  }

  private attributeRow({ use, origin }: Attribute): Row {
    const { declaration, required } = use;
    const description = [
      ...describe(declaration, use),
      ...this.traitNotes(declaration, use),
      ...this.originNote(origin),
    ];
    const occurs = occursCell({ minOccurs: Number(required), maxOccurs: 1 });
    return {
      anchor: this.anchors.claim(`attribute ${declaration.name.localName}`),
      role: required ? 'required' : undefined,
      cells: [
        [paragraph(this.catalog.link(declaration))],
        occurs,
        this.typeCell(declaration.type),
        description,
      ],
    };
  }

  private typeCell(type: TypeDefinition): Passage[] {
    const { catalog } = this;
    const cell = [paragraph(catalog.link(type, type.name ? undefined : 'anonymous'))];
    const valueType = valueTypeOf(type);
    if (type.builtIn || !valueType) return cell;
    const required = type.kind === 'complexType' ? type.attributeUses.filter((use) => use.required) : [];
    const names = required.map(({ declaration }) => ({ code: catalog.nameOf(declaration) }));
    return [
      ...cell,
      note(...summarizeValues(valueType, catalog), names.length ? ' with ' : '', ...joined(names, ', ')),
    ];
  }

  /** `use` may override an attribute's value. */
  traitNotes(declaration: Declaration, use?: AttributeUse): Passage[] {
    const { valueConstraint: value } = use ?? declaration;
    const { namespace } = declaration.name;
    const { mainNamespace } = this.catalog.prefixes;
    const notes = value ? [note(value.kind === 'fixed' ? 'Fixed: ' : 'Default: ', literal(value.text))] : [];
    // The main namespace has no prefix here, so a name alone does not show these two cases.
    if (declaration.kind === 'attribute') {
      if (namespace && namespace === mainNamespace) notes.push(note('Qualified: it needs a prefix.'));
      if ((use ?? declaration).inheritable)
        notes.push(note('Inheritable: it can choose the types of the elements inside.'));
      return notes;
    }
    notes.push(...this.alternativeNotes(declaration));
    if (!namespace && mainNamespace) notes.push(note('Unqualified: it is in no namespace.'));
    if (declaration.nillable)
      notes.push(note('Nillable: it may be empty, with ', { code: 'xsi:nil="true"' }, '.'));
    if (declaration.abstract) notes.push(note('Abstract: a substitute must stand in its place.'));
    else if (declaration.substitutes.length > 0) notes.push(note('A substitute may stand in its place.'));
    return notes;
  }

  private alternativeNotes({ alternatives = [] }: ElementDeclaration): Passage[] {
    return alternatives.flatMap((alternative, index) => {
      const { test, type } = alternative;
      const condition = test
        ? [index ? 'Otherwise, if ' : 'If ', testOf(test), ', ']
        : [index ? 'Otherwise ' : 'Always '];
      const outcome =
        type === errorType ? ['it is not allowed'] : ['it has the type ', this.catalog.link(type)];
      return [note(...condition, ...outcome, '.'), ...documentationOf(alternative)];
    });
  }

  constraint({ kind, name, selector, fields, referencedKey }: IdentityConstraint): Span[] {
    const paths = joined(
      fields.map(({ xpath }) => literal(xpath)),
      ', ',
    );
    const rule = referencedKey
      ? [' must match ', { code: referencedKey.name.localName }]
      : [kind === 'key' ? ' must be present and unique' : ' must be unique'];
    return [
      `The ${kind} `,
      { code: name.localName },
      ': for each ',
      literal(selector.xpath),
      ', ',
      ...paths,
      ...rule,
      '.',
    ];
  }

  private wildcardCells(name: string, wildcard: Wildcard, bounds: string): Passage[][] {
    const disallowed = (wildcard.disallowedNames ?? []).map((each) =>
      typeof each === 'string' ? KEYWORDS[each] : { code: this.catalog.prefixes.spell(each) },
    );
    const exceptions = disallowed.length ? [note('Not allowed: ', ...joined(disallowed, ', '), '.')] : [];
    const description = [...documentationOf(wildcard), namespaceNote(wildcard), ...exceptions];
    return [[paragraph(name)], [paragraph(bounds)], [], description];
  }

  private originNote(origin: TypeDefinition | undefined): Passage[] {
    return origin ? [note('From ', this.catalog.link(origin))] : [];
  }
}

export const occursCell = (range: OccurrenceRange): Passage[] => [paragraph(boundsOf(range))];

/** A field without documentation borrows the start of its type's. */
function describe(declaration: Declaration, use: Annotated): Passage[] {
  const own = documentationOf(use, declaration);
  const summary = own.length === 0 && summaryOf(documentationOf(declaration.type));
  return summary ? [paragraph(summary)] : own;
}

function namespaceNote({ except, namespaces, processContents }: Wildcard): Passage {
  const uris = joined(namespaces.filter((uri) => uri !== '').map(literal), ', ');
  const unqualified = namespaces.includes('') !== except;
  const qualified = except ? ['any namespace', ...(uris.length ? [' but ', ...uris] : [])] : uris;
  const scope = qualified.length ? [...qualified, unqualified ? ', or in none' : ''] : ['no namespace'];
  const allowsNothing = !except && namespaces.length === 0;
  return allowsNothing
    ? note('No name is allowed.')
    : note('In ', ...scope, `. ${PROCESSING[processContents]}`);
}
