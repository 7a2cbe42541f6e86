/** The rules that relate a facet to its base's, and to the others in force. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { FacetName, Facets, Literal, SimpleType } from '../../model/components.js';
import { relatedTo, type BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';

export type SingleFacetName = Exclude<FacetName, 'pattern' | 'enumeration'>;
export type BoundName = `${'min' | 'max'}${'In' | 'Ex'}clusive`;

type Value = number | string | Literal;
type Order = -1 | 0 | 1;

export function isBound(name: FacetName): name is BoundName {
  return name.endsWith('clusive');
}

const WHITE_SPACE = ['preserve', 'replace', 'collapse'];

/** How a new value may compare with the inherited one. A bound is checked as a value of the base instead. */
const NARROWING: Record<Exclude<SingleFacetName, BoundName | 'explicitTimezone'>, readonly Order[]> = {
  length: [0],
  minLength: [0, 1],
  maxLength: [-1, 0],
  whiteSpace: [0, 1],
  totalDigits: [-1, 0],
  fractionDigits: [-1, 0],
};

export function isValidRestriction(
  context: BuildContext,
  node: SchemaNode,
  name: SingleFacetName,
  value: Value,
  base: SimpleType,
): boolean {
  const inherited = base.facets[name];
  if (!inherited || (isBound(name) && !inherited.fixed)) return true;
  if (name === 'explicitTimezone') {
    if (value === inherited.value || (inherited.value === 'optional' && !inherited.fixed)) return true;
  } else {
    const order = compare(context, value, inherited.value);
    if (order === 0) return true;
    if (!inherited.fixed && !isBound(name) && NARROWING[name].includes(order!)) return true;
  }
  const key = `${name}-valid-restriction${inherited.fixed ? '/fixed' : ''}` as const;
  const params = { facet: name, value: show(value), inherited: show(inherited.value) };
  context.fail(node, key, params, 'value').related = relatedTo(inherited, 'related/schema-base');
  return false;
}

/** Pairs that must be in order, and whether they may be equal. */
const ORDERED: readonly [SingleFacetName, '<' | '<=', SingleFacetName, MessageDraft['key']][] = [
  ['minLength', '<=', 'maxLength', 'minLength-less-than-equal-to-maxLength'],
  ['minLength', '<=', 'length', 'length-minLength-maxLength'],
  ['length', '<=', 'maxLength', 'length-minLength-maxLength'],
  ['fractionDigits', '<=', 'totalDigits', 'fractionDigits-totalDigits'],
  ['minInclusive', '<=', 'maxInclusive', 'minInclusive-less-than-equal-to-maxInclusive'],
  ['minExclusive', '<=', 'maxExclusive', 'minExclusive-less-than-equal-to-maxExclusive'],
  ['minInclusive', '<', 'maxExclusive', 'minInclusive-less-than-maxExclusive'],
  ['minExclusive', '<', 'maxInclusive', 'minExclusive-less-than-maxInclusive'],
];

export function checkFacetConsistency(
  context: BuildContext,
  facets: Facets,
  inherited: Facets,
  nodeOf: (name: FacetName) => SchemaNode | undefined,
): void {
  const own = (name: FacetName) => (facets[name] === inherited[name] ? undefined : nodeOf(name));

  for (const side of ['min', 'max'] as const) {
    const [first, second] = [`${side}Inclusive`, `${side}Exclusive`] as const;
    const exclusive = nodeOf(second);
    if (exclusive && nodeOf(first)) {
      const key = side === 'min' ? 'minInclusive-minExclusive' : 'maxInclusive-maxExclusive';
      context.report(exclusive, key, { first, second });
    }
    // Beside `length`, these may only repeat what an ancestor said.
    const facet = `${side}Length` as const;
    const node = own(facet);
    if (node && facets.length && facets[facet]!.value !== inherited[facet]?.value) {
      context.report(node, 'length-minLength-maxLength/both', { facet });
      return;
    }
  }

  for (const [first, relation, second, key] of ORDERED) {
    const [low, high] = [facets[first], facets[second]];
    const node = low && high && (own(first) ?? own(second));
    if (!node) continue;
    const order = compare(context, low.value, high.value);
    if (order === 1 || (order === 0 && relation === '<')) {
      context.report(node, key, { first, second, low: show(low.value), high: show(high.value) }, 'value');
    }
  }
}

function compare(context: BuildContext, a: Value, b: Value): Order | undefined {
  if (typeof a === 'object') return context.options.datatypes.compare(a, b as Literal);
  const rank = (value: Value) => (typeof value === 'number' ? value : WHITE_SPACE.indexOf(value as string));
  return Math.sign(rank(a) - rank(b)) as Order;
}

function show(value: Value): string | number {
  return typeof value === 'object' ? value.text : value;
}
