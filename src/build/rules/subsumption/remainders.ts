/**
 * Where one can stand in a content model, as what remains to be matched. After the first `a` of `(a{1,2}, b)` the
 * remainder is "the particle `a`, seen once; then the sequence from its second particle; then the end".
 */
import type { ModelGroup, Particle } from '../../../model/components.js';
import { isEmptiable, isModelGroup, type LeafParticle } from '../../../model/particles.js';

/** Equal remainders are one object. `undefined` is the end of the content. */
export interface Remainder {
  readonly id: number;
  readonly part: Particle | ModelGroup;
  /** How often a particle has been seen, the index reached in a sequence, or how often each member of `all` has been seen. */
  readonly counts: readonly number[];
  readonly then: Remainder | undefined;
}

export interface Move {
  readonly particle: LeafParticle;
  readonly to: Remainder | undefined;
}

export class Remainders {
  private readonly known = new Map<Remainder['part'], Map<string, Remainder>>();
  private count = 0;

  constructor(private readonly spend: (steps: number) => void) {}

  startOf(particle: Particle): Remainder {
    return this.of(particle, [0], undefined);
  }

  /** The leaves that can match next, and whether the content can end instead. */
  follow(starts: readonly (Remainder | undefined)[]): { moves: Move[]; canEnd: boolean } {
    const moves: Move[] = [];
    const reached = new Set(starts);
    for (const remainder of reached) {
      if (!remainder) continue;
      const { part, counts, then } = remainder;
      if (part.kind === 'particle') {
        this.followParticle(part, counts[0]!, then, reached, moves);
      } else if (part.kind === 'choice') {
        for (const particle of part.particles) reached.add(this.of(particle, [0], then));
      } else if (part.kind === 'sequence') {
        const next = part.particles[counts[0]!];
        reached.add(next ? this.of(next, [0], this.of(part, [counts[0]! + 1], then)) : then);
      } else {
        this.followAll(part, counts, then, reached, moves);
      }
    }
    return { moves, canEnd: reached.has(undefined) };
  }

  private followParticle(
    particle: Particle,
    seen: number,
    then: Remainder | undefined,
    reached: Set<Remainder | undefined>,
    moves: Move[],
  ): void {
    const { term } = particle;
    if (seen >= particle.minOccurs || isEmptiable(particle)) reached.add(then);
    const to =
      seen + 1 >= particle.maxOccurs ? then : this.of(particle, [countOneMore(particle, seen)], then);
    if (!isModelGroup(term)) moves.push({ particle: particle as LeafParticle, to });
    else reached.add(this.of(term, term.kind === 'all' ? term.particles.map(() => 0) : [0], to));
  }

  private followAll(
    group: ModelGroup,
    counts: readonly number[],
    then: Remainder | undefined,
    reached: Set<Remainder | undefined>,
    moves: Move[],
  ): void {
    if (group.particles.every((member, index) => counts[index]! >= member.minOccurs)) reached.add(then);
    group.particles.forEach((member, index) => {
      if (counts[index]! >= member.maxOccurs) return;
      const after = [...counts];
      after[index] = countOneMore(member, counts[index]!);
      moves.push({ particle: member as LeafParticle, to: this.of(group, after, then) });
    });
  }

  private of(part: Remainder['part'], counts: readonly number[], then: Remainder | undefined): Remainder {
    this.spend(1 + (counts.length >> 3));
    if (!this.known.has(part)) this.known.set(part, new Map());
    const ofPart = this.known.get(part)!;
    const key = `${counts.join()} ${then?.id}`;
    if (!ofPart.has(key)) ofPart.set(key, { id: this.count++, part, counts, then });
    return ofPart.get(key)!;
  }
}

/** Without an upper bound, all counts from the minimum on mean the same. */
function countOneMore({ minOccurs, maxOccurs }: Particle, seen: number): number {
  return maxOccurs === Infinity ? Math.min(seen + 1, minOccurs) : seen + 1;
}
