/** What the text of an element or an attribute may be. */
import type { Facet, Literal, SimpleType, TypeDefinition } from '../model/components.js';
import { nearestBuiltIn } from '../model/simple-types.js';
import type { Catalog } from './catalog.js';
import { documentationOf } from './documentation.js';
import { joined, list, literal, note, paragraph, table, type Block, type Row, type Span } from './page.js';

/** A longer enumeration is counted, not listed, beside a field. */
const MAX_BRIEF_MEMBERS = 4;

/** The built-in type, or what the list or the union is made of. */
export function describeVariety(type: SimpleType, catalog: Catalog): Span[] {
  const builtIn = nearestBuiltIn(type);
  if (builtIn.variety === type.variety) return [catalog.link(builtIn)];
  if (type.itemType) return ['list of ', catalog.link(type.itemType)];
  return [
    'union of ',
    ...joined(
      type.memberTypes!.map((member) => catalog.link(member)),
      ', ',
    ),
  ];
}

/** A few words on the values, to spare the reader a click. */
export function summarizeValues(type: SimpleType, catalog: Catalog): Span[] {
  const { enumeration, length, minLength, maxLength } = type.facets;
  if (enumeration) {
    const members = enumeration.value;
    if (members.length > MAX_BRIEF_MEMBERS) return [`one of ${members.length} values`];
    return joined(
      members.map(({ text }) => literal(text)),
      ' | ',
    );
  }
  if (type.variety !== 'atomic') return [type.variety];
  const lengths = length ? `${length.value}` : maxLength && `${minLength?.value ?? 0}..${maxLength.value}`;
  return [...describeVariety(type, catalog), lengths ? `, length ${lengths}` : ''];
}

/** The facets in force, but for those that come with a built-in type. `holder` is the type being described. */
export function facetsOf(type: SimpleType, holder: TypeDefinition, catalog: Catalog): Block[] {
  const { pattern = [], enumeration, ...limits } = type.facets;
  const row = (name: string, facet: Facet<unknown>, value: Span[]): Row[] => {
    const { owner, fixed } = facet;
    if (owner.builtIn) return [];
    const origin = owner !== holder && owner.name ? [note('From ', catalog.link(owner))] : [];
    const shown = paragraph(...value, fixed ? ' (fixed)' : '');
    return [{ cells: [[paragraph(name)], [shown], [...documentationOf(facet), ...origin]] }];
  };
  const rows = [
    ...Object.entries<Facet<number | string | Literal> | undefined>(limits).flatMap(([name, facet]) =>
      facet
        ? row(name, facet, [literal(typeof facet.value === 'object' ? facet.value.text : `${facet.value}`)])
        : [],
    ),
    ...pattern.flatMap((step) => row('pattern', step, joined(step.value.map(literal), ' or '))),
  ];
  const facets = table(['Facet', 'Value', 'Description'], rows);
  if (!enumeration) return facets;

  const members = enumeration.value;
  if (!members.some(({ documentation }) => documentation)) {
    return [...facets, paragraph('One of these values:'), ...list(members.map(({ text }) => literal(text)))];
  }
  const memberRows = members.map((member) => ({
    cells: [[paragraph(literal(member.text))], documentationOf(member)],
  }));
  return [...facets, ...table(['Allowed value', 'Description'], memberRows)];
}
