/**
 * Content Type Restricts of XSD 1.1: the base must allow all content that the restriction allows, however the two are
 * written. Searching their automata decides that, but can take exponential time. So two cheap proofs come first: the
 * rules of XSD 1.0, which compare particle with particle, and counting.
 */
import { allowsName } from '../../../model/wildcards.js';
import type { BuildContext } from '../../context.js';
import type { SchemaNode } from '../../node.js';
import { findRestrictionFault } from '../particle-restriction.js';
import { Automaton, type ContentModel } from './automaton.js';
import { Comparison, type RestrictionFault } from './comparison.js';
import { boundsOfUnordered, countForFault } from './counting.js';
import { searchForFault } from './search.js';

class SearchTooLong extends Error {}

export function findSubsumptionFault(
  context: BuildContext,
  node: SchemaNode,
  derivedModel: ContentModel,
  baseModel: ContentModel,
): RestrictionFault | undefined {
  const limit = context.options.limits.maxAutomatonSize;
  let steps = 0;
  const spend = (more: number) => {
    context.spend(node, more);
    steps += more;
    if (steps > limit) throw new SearchTooLong();
  };
  const derived = new Automaton(context, derivedModel, spend);
  const base = new Automaton(context, baseModel, spend);
  context.spend(node, derived.names.size + base.names.size * (1 + base.wildcards.length));

  const particleFault = findRestrictionFault(context, node, derivedModel.particle, baseModel.particle);
  if (!particleFault && !derivedModel.openContent && !namesDecideWildcards(base)) return undefined;

  const comparison = new Comparison(context, node, derived, base);
  const bounds = boundsOfUnordered(baseModel.particle);
  let countingFault;
  try {
    countingFault = bounds && countForFault(comparison, bounds);
    return bounds && !countingFault ? undefined : searchForFault(comparison);
  } catch (error) {
    if (!(error instanceof SearchTooLong)) throw error;
  }
  // What XSD 1.0 accepts has not been shown to be wrong.
  if (!particleFault) return undefined;
  const params = { limit, reason: particleFault.message };
  return countingFault ?? { ...particleFault, message: { key: 'limit-automaton-size/restriction', params } };
}

/** Whether a wildcard can lose a name to an element or a keyword, which the rules of XSD 1.0 know nothing of. */
function namesDecideWildcards({ leaves, names }: Automaton): boolean {
  return leaves.some(
    ({ term }) =>
      term.kind === 'wildcard' && (term.disallowedNames ?? [...names].some((name) => allowsName(term, name))),
  );
}
