/**
 * What a content model demands of a record's fields. No check refuses valid content.
 *
 *     a{2,5}, (b | c), (d, e)?      a: 2 to 5     exclusive [b] [c]     required b or c
 *                                   required d when e     required e when d
 */
import type { Leaf } from '../../data/shape/index.js';
import type { Particle } from '../../model/components.js';
import { flatPartsOf, isEmptiable, isModelGroup, type OccurrenceRange } from '../../model/particles.js';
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
  for (const part of flatPartsOf(particle.term)) parts.push(outline(part, parts.at(-1)?.end ?? start));
  return { particle, start, end: parts.at(-1)?.end ?? start, parts };
}

/** The leaves that lie in each part of a group. Parts that have none are left out. */
function leavesByPart({ parts }: Outline, leaves: readonly Leaf[]): Map<Outline, Leaf[]> {
  const found = new Map<Outline, Leaf[]>();
  for (const leaf of leaves) {
    let [low, high] = [0, parts.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (parts[middle]!.end > leaf.ordinal) high = middle;
      else low = middle + 1;
    }
    const part = parts[low]!;
    if (!found.has(part)) found.set(part, []);
    found.get(part)!.push(leaf);
  }
  return found;
}

/** Zero times infinity is zero. */
const times = (a: number, b: number) => a && b && a * b;
/** No list in memory is longer, and every language can write this number. */
export const MAX_COUNT = 2 ** 31 - 1;

/** How many elements these leaves of the node match between them. */
export function boundsOf(node: Outline, leaves: readonly Leaf[]): OccurrenceRange {
  if (leaves.length === 0) return { minOccurs: 0, maxOccurs: 0 };
  const { particle, parts } = node;
  let [min, max] = [1, 1];
  if (parts.length > 0) {
    const byPart = leavesByPart(node, leaves);
    const isChoice = particle.term.kind === 'choice';
    min = isChoice && byPart.size === parts.length ? Infinity : 0;
    max = 0;
    for (const [part, within] of byPart) {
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

/** Fields, each with the particles whose elements it holds. */
type LeavesByField = ReadonlyMap<Field, readonly Leaf[]>;

export function rulesOf(root: Outline, allLeaves: LeavesByField): Rule[] {
  const rules: Rule[] = [];

  /** The fields that have no leaves but these. */
  function confinedTo(leaves: LeavesByField | undefined): Field[] {
    const isWhole = (field: Field) => leaves!.get(field)!.length === allLeaves.get(field)!.length;
    return leaves ? [...leaves.keys()].filter(isWhole) : [];
  }

  function demand(anyOf: Field[], evidence: Field[] | undefined): void {
    if (anyOf.some(({ minOccurs }) => minOccurs > 0)) return;
    const demanded = new Set(anyOf);
    const when = evidence?.filter((field) => !demanded.has(field));
    if (when?.length !== 0) rules.push({ kind: 'required', anyOf, when: when ?? [] });
  }

  function exclude(branches: Field[][]): void {
    const groups = branches.filter((group) => group.length > 0);
    if (groups.length > 1) rules.push({ kind: 'exclusive', groups });
  }

  /** If a field of `evidence` is present, the node occurs. Without `evidence`, it always does. */
  function visit(node: Outline, leaves: LeavesByField | undefined, evidence: Field[] | undefined): void {
    if (!leaves) return;
    const { particle, parts } = node;
    if (particle.minOccurs === 0) evidence = confinedTo(leaves);
    const isChoice = particle.term.kind === 'choice';
    const isUnit = parts.length === 0 || particle.maxOccurs > 1;
    if ((isUnit || isChoice) && !isEmptiable({ ...particle, minOccurs: 1 }))
      demand([...leaves.keys()], evidence);
    if (parts.length === 0 && particle.maxOccurs === 1) exclude(confinedTo(leaves).map((it) => [it]));
    if (isUnit) return;
    const byPart = fieldsByPart(node, leaves);
    const branches = isChoice ? parts.map((part) => confinedTo(byPart.get(part))) : undefined;
    if (branches) exclude(branches);
    parts.forEach((part, index) => visit(part, byPart.get(part), branches?.[index] ?? evidence));
  }

  const leaves = new Map([...allLeaves].filter(([, leaves]) => leaves.length > 0));
  if (leaves.size > 0) visit(root, leaves, undefined);
  return rules;
}

function fieldsByPart(node: Outline, leaves: LeavesByField): Map<Outline, LeavesByField> {
  const byPart = new Map<Outline, Map<Field, Leaf[]>>();
  for (const [field, all] of leaves) {
    for (const [part, within] of leavesByPart(node, all)) {
      if (!byPart.has(part)) byPart.set(part, new Map());
      byPart.get(part)!.set(field, within);
    }
  }
  return byPart;
}
