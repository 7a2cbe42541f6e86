/**
 * What a content model demands of a record's fields. No check refuses valid content.
 *
 *     a{2,5}, (b | c), (d, e)?      a: 2 to 5     exclusive [b] [c]     required b or c
 *                                   required d when e     required e when d
 */
import type { Leaf } from '../../data/shape/index.js';
import type { Particle } from '../../model/components.js';
import { isEmptiable, isModelGroup, type OccurrenceRange } from '../../model/particles.js';
import type { Field, Rule } from './types.js';

/** A particle, with the ordinals of its leaves: from `start`, and below `end`. */
export interface Outline {
  particle: Particle;
  start: number;
  end: number;
  parts: Outline[];
}

export function outline(particle: Particle, start = 0): Outline {
  if (!isModelGroup(particle.term)) return { particle, start, end: start + 1, parts: [] };
  const parts: Outline[] = [];
  for (const part of particle.term.particles) parts.push(outline(part, parts.at(-1)?.end ?? start));
  return { particle, start, end: parts.at(-1)?.end ?? start, parts };
}

const holds = ({ start, end }: Outline, { ordinal }: Leaf) => ordinal >= start && ordinal < end;
const NONE: OccurrenceRange = { minOccurs: 0, maxOccurs: 0 };
/** Zero times infinity is zero. */
const times = (a: number, b: number) => a && b && a * b;
/** No list in memory is longer, and every language can write this number. */
const MAX_COUNT = 2 ** 31 - 1;

/** How many elements these leaves match between them. */
export function boundsOf(node: Outline, leaves: readonly Leaf[]): OccurrenceRange {
  if (!leaves.some((leaf) => holds(node, leaf))) return NONE;
  const { particle, parts } = node;
  let [min, max] = [1, 1];
  if (parts.length > 0) {
    const within = leaves.filter((leaf) => holds(node, leaf));
    const isChoice = particle.term.kind === 'choice';
    [min, max] = [isChoice ? Infinity : 0, 0];
    for (const part of parts) {
      const { minOccurs, maxOccurs } = boundsOf(part, within);
      min = isChoice ? Math.min(min, minOccurs) : min + minOccurs;
      max = isChoice ? Math.max(max, maxOccurs) : max + maxOccurs;
    }
  }
  max = times(max, particle.maxOccurs);
  return {
    minOccurs: Math.min(times(min, particle.minOccurs), MAX_COUNT),
    maxOccurs: max > MAX_COUNT ? Infinity : max,
  };
}

export function rulesOf(root: Outline, leavesOf: ReadonlyMap<Field, readonly Leaf[]>): Rule[] {
  const rules: Rule[] = [];
  const fedBy = (node: Outline, fields: Field[]) =>
    fields.filter((field) => leavesOf.get(field)!.some((leaf) => holds(node, leaf)));
  const fedOnlyBy = (node: Outline, fields: Field[]) =>
    fields.filter((field) => leavesOf.get(field)!.every((leaf) => holds(node, leaf)));

  function demand(anyOf: Field[], signs: Field[] | undefined): void {
    const when = signs?.filter((field) => !anyOf.includes(field));
    if (when?.length === 0 || anyOf.some(({ minOccurs }) => minOccurs > 0)) return;
    rules.push({ kind: 'required', anyOf, when: when ?? [] });
  }

  function exclude(branches: Field[][]): void {
    const groups = branches.filter((group) => group.length > 0);
    if (groups.length > 1) rules.push({ kind: 'exclusive', groups });
  }

  /** `signs` are the fields whose presence shows that the node occurs. Without them, it always does. */
  function visit(node: Outline, candidates: Field[], signs: Field[] | undefined): void {
    const { particle, parts } = node;
    const fields = fedBy(node, candidates);
    if (fields.length === 0) return;
    if (particle.minOccurs === 0) signs = fedOnlyBy(node, fields);
    const isChoice = particle.term.kind === 'choice';
    const isWhole = parts.length === 0 || particle.maxOccurs > 1;
    if ((isWhole || isChoice) && !isEmptiable({ ...particle, minOccurs: 1 })) demand(fields, signs);
    if (parts.length === 0 && particle.maxOccurs === 1) exclude(fedOnlyBy(node, fields).map((it) => [it]));
    if (isWhole) return;
    const branches = isChoice ? parts.map((part) => fedOnlyBy(part, fields)) : undefined;
    if (branches) exclude(branches);
    parts.forEach((part, index) => visit(part, fields, branches?.[index] ?? signs));
  }

  visit(root, [...leavesOf.keys()], undefined);
  return rules;
}
