/**
 * Unique Particle Attribution: each element must belong to one particle, whatever follows it.
 *
 * Every particle has the leaves that can come `first` in it, and those that can come `next` inside it at a
 * point where it could also end. In `(a, b?), b` the inner `b` is next for the group and the outer `b` is
 * first for what follows, so they compete.
 *
 * Counts are never unrolled. A repetition adds its first leaves to the next ones only if it is flexible,
 * which means that after some input it could both go on and end. So `a{2,3}, a` is ambiguous and `a{2}, a`
 * is not. A fixed count is flexible too when the input does not tell how many repetitions have passed: six `a`
 * are two or three repetitions of `(a{2,3} | b){3}`. The test for that is from Kilpeläinen and Tuhkanen,
 * "One-unambiguity of regular expressions with numeric occurrence indicators" (2007).
 */
import type { ModelGroup, Particle } from '../../model/components.js';
import { clarkName, type QName } from '../../model/names.js';
import { isModelGroup } from '../../model/particles.js';
import { relatedTo, type BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';
import { LeafSet, type Competition } from './leaf-set.js';

interface FirstAndNext {
  first: LeafSet;
  next: LeafSet;
}

/** A content model with more of these is best mended from the first few. */
const MAX_REPORTS = 20;

export function checkUniqueAttribution(
  context: BuildContext,
  node: SchemaNode,
  root: Particle,
  mayCompete: (name: QName) => boolean,
): void {
  const spend = (steps: number) => context.spend(node, steps);
  const reported = new Set<Particle>();
  const report = ({ earlier, later, name }: Competition) => {
    if (reported.has(later) || reported.size >= MAX_REPORTS) return;
    reported.add(later);
    context.tolerate({
      key: name ? 'cos-nonambig' : 'cos-nonambig/wildcards',
      params: name && { name: clarkName(name) },
      position: later.position ?? node.xml.position,
      related: relatedTo(earlier, 'related/schema-other'),
    });
  };

  /** `outerRepetitions` is how often enclosing particles can repeat this one with nothing in between. */
  function analyse(particle: Particle, outerRepetitions: number): FirstAndNext {
    const { term, maxOccurs } = particle;
    const repetitions = outerRepetitions * maxOccurs;
    const leaves = { first: new LeafSet(context, spend), next: new LeafSet(context, spend) };
    if (!isModelGroup(term)) leaves.first.addLeaf(particle, term, mayCompete);
    else if (term.kind === 'sequence') analyseSequence(term, repetitions, leaves);
    else analyseAlternatives(term, repetitions, leaves);
    if (maxOccurs > 1) {
      leaves.next.findCompetitors(leaves.first, report);
      if (isFlexible(particle, repetitions)) leaves.next.addAll(leaves.first);
    }
    return leaves;
  }

  function analyseSequence({ particles }: ModelGroup, repetitions: number, leaves: FirstAndNext): void {
    const required = particles.filter((part) => !isOptional(part));
    let isAtStart = true;
    for (const [index, part] of particles.entries()) {
      const canStandAlone = required.length === 0 || (required.length === 1 && required[0] === part);
      const { first, next } = analyse(part, canStandAlone ? repetitions : 1);
      leaves.next.findCompetitors(first, report);
      if (isAtStart) {
        leaves.first.findCompetitors(first, report);
        leaves.first.addAll(first);
      }
      if (!isOptional(part)) {
        isAtStart = false;
        leaves.next = next;
        continue;
      }
      leaves.next.addAll(next);
      if (index > 0) leaves.next.addAll(first);
    }
  }

  function analyseAlternatives({ particles }: ModelGroup, repetitions: number, leaves: FirstAndNext): void {
    for (const part of particles) {
      const { first, next } = analyse(part, repetitions);
      leaves.first.findCompetitors(first, report);
      leaves.first.addAll(first);
      leaves.next.addAll(next);
    }
  }

  analyse(root, 1);
}

function isFlexible(particle: Particle, repetitions: number): boolean {
  if (particle.minOccurs < particle.maxOccurs) return true;
  const ratio = flexibility(particle);
  return ratio > 1 && ratio * (1 + 4 * Number.EPSILON) >= 1 + 1 / (repetitions - 1);
}

function isOptional(particle: Particle): boolean {
  return particle.minOccurs === 0 || (isModelGroup(particle.term) && traitsOf(particle.term).optional);
}

/** The largest ratio between two numbers of repetitions of this particle that can read the same input. */
function flexibility({ term, minOccurs, maxOccurs }: Particle): number {
  return (maxOccurs / minOccurs) * (isModelGroup(term) ? traitsOf(term).flexibility : 1);
}

const groupTraits = new WeakMap<ModelGroup, { optional: boolean; flexibility: number }>();

function traitsOf(group: ModelGroup): { optional: boolean; flexibility: number } {
  let traits = groupTraits.get(group);
  if (traits) return traits;
  const { kind, particles } = group;
  const required = particles.filter((part) => !isOptional(part));
  if (kind === 'choice' ? required.length < particles.length : required.length === 0) {
    traits = { optional: true, flexibility: Infinity };
  } else {
    const alone = kind === 'choice' || required.length === 1 ? required : [];
    traits = {
      optional: false,
      flexibility: alone.reduce((most, part) => Math.max(most, flexibility(part)), 1),
    };
  }
  groupTraits.set(group, traits);
  return traits;
}
