import { ParticleFlag, ParticleRecord, Term, UNBOUNDED } from '../../assembly/layout/tables.js';
import type { ElementDeclaration, ModelGroup, Particle, Wildcard } from '../model/components.js';
import type { TableWriter } from './writer.js';

const GROUP_TERMS = { sequence: Term.Sequence, choice: Term.Choice, all: Term.All };

/** Writes content models as trees of particles. The core derives the automaton from them as it goes. */
export class ContentModelCompiler {
  private readonly models = new Map<Particle, number>();
  private readonly nullableGroups = new Map<ModelGroup, boolean>();
  /** The words of tally that the current model needs. */
  private tallySize = 0;
  private leafCount = 0;

  constructor(
    private readonly writer: TableWriter,
    private readonly addressOf: (leaf: ElementDeclaration | Wildcard) => number,
  ) {}

  compile(particle: Particle): number {
    let root = this.models.get(particle);
    if (root) return root;
    root = this.writer.reserve(ParticleRecord);
    this.models.set(particle, root);
    this.tallySize = this.leafCount = 0;
    const target = this.write(particle, root, 0);
    return this.writer.fill(root, ParticleRecord, {
      term: Term.Root,
      flags: this.isNullable(particle) ? ParticleFlag.Nullable : 0,
      target,
      slot: this.tallySize,
    });
  }

  /** `slot` is the number of counters above the particle, or in `xs:all` its index. */
  private write(written: Particle, parent: number, slot: number): number {
    const particle = withoutNeedlessGroups(written);
    const { term } = particle;
    const nullable = this.isNullable(particle);
    // Repetitions that match nothing can make up any minimum.
    const minOccurs = nullable ? 0 : Math.min(particle.minOccurs, UNBOUNDED - 1);
    const maxOccurs = Math.min(particle.maxOccurs, UNBOUNDED);
    const counted = minOccurs > 1 || (maxOccurs > 1 && maxOccurs < UNBOUNDED);
    if (counted) this.tallySize = Math.max(this.tallySize, slot + 1);

    const address = this.writer.reserve(ParticleRecord);
    const isLeaf = term.kind === 'element' || term.kind === 'wildcard';
    return this.writer.fill(address, ParticleRecord, {
      term: isLeaf ? (term.kind === 'element' ? Term.Element : Term.Wildcard) : GROUP_TERMS[term.kind],
      flags: (nullable ? ParticleFlag.Nullable : 0) | (counted ? ParticleFlag.Counted : 0),
      minOccurs,
      maxOccurs,
      parent,
      target: isLeaf ? this.addressOf(term) : this.writeChildren(term, address, slot + Number(counted)),
      slot,
      ordinal: isLeaf ? this.leafCount++ : 0,
    });
  }

  private writeChildren({ kind, particles }: ModelGroup, parent: number, slot: number): number {
    if (kind === 'all') this.tallySize = Math.max(this.tallySize, Math.ceil(particles.length / 32));
    let first = 0;
    let previous = 0;
    particles.forEach((particle, index) => {
      const address = this.write(particle, parent, kind === 'all' ? index : slot);
      if (previous) this.writer.fill(previous, ParticleRecord, { next: address });
      else first = address;
      previous = address;
    });
    return first;
  }

  private isNullable({ minOccurs, term }: Particle): boolean {
    if (minOccurs === 0) return true;
    if (term.kind === 'element' || term.kind === 'wildcard') return false;
    let nullable = this.nullableGroups.get(term);
    if (nullable === undefined) {
      const test = (child: Particle) => this.isNullable(child);
      nullable = term.kind === 'choice' ? term.particles.some(test) : term.particles.every(test);
      this.nullableGroups.set(term, nullable);
    }
    return nullable;
  }
}

/** A group of one particle is that particle, when their bounds multiply to a range without gaps. */
function withoutNeedlessGroups(outer: Particle): Particle {
  const { term, minOccurs, maxOccurs } = outer;
  if (term.kind === 'element' || term.kind === 'wildcard' || term.particles.length !== 1) return outer;
  const inner = withoutNeedlessGroups(term.particles[0]!);
  // The widest gap is the one between the fewest repetitions and one more.
  const mostOfFewest = minOccurs === 0 ? 0 : minOccurs * inner.maxOccurs;
  if (minOccurs !== maxOccurs && (minOccurs + 1) * inner.minOccurs > mostOfFewest + 1) return outer;
  return {
    kind: 'particle',
    term: inner.term,
    minOccurs: minOccurs * inner.minOccurs,
    maxOccurs: maxOccurs * inner.maxOccurs,
  };
}
