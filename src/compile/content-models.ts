import { ParticleFlag, ParticleRecord, Term, UNBOUNDED } from '../../assembly/layout/tables.js';
import type {
  ComplexType,
  Content,
  ElementDeclaration,
  ModelGroup,
  OpenContent,
  Particle,
  Wildcard,
  XsdVersion,
} from '../model/components.js';
import type { TableWriter } from './writer.js';

const GROUP_TERMS = { sequence: Term.Sequence, choice: Term.Choice, all: Term.All };

/** Writes content models as trees of particles. The core derives the automaton from them as it goes. */
export class ContentModelCompiler {
  private readonly models = new Map<Content, number>();
  private readonly nullableGroups = new Map<ModelGroup, boolean>();
  /** The words of tally that the current model needs. */
  private tallySize = 0;
  private leafCount = 0;
  private hasWildcard = false;
  private owner: ComplexType | undefined;

  constructor(
    private readonly writer: TableWriter,
    private readonly version: XsdVersion,
    private readonly addressOf: (leaf: ElementDeclaration | Wildcard, owner?: ComplexType) => number,
  ) {}

  /** Zero for a type without child elements. */
  compile(type: ComplexType): number {
    const { content } = type;
    if (!('particle' in content)) return 0;
    const { particle, openContent } = content;
    let root = this.models.get(content);
    if (root) return root;
    root = this.writer.reserve(ParticleRecord);
    this.models.set(content, root);
    this.owner = type;
    this.hasWildcard = false;
    this.tallySize = 0;
    this.leafCount = 0;
    const target = this.write(particle, root, 0);
    const elementsWin = this.version === '1.1' && this.hasWildcard;
    return this.writer.fill(root, ParticleRecord, {
      term: Term.Root,
      flags:
        (this.isNullable(particle) ? ParticleFlag.Nullable : 0) |
        (elementsWin ? ParticleFlag.ElementsWin : 0),
      next: openContent ? this.writeOpenContent(openContent, root) : 0,
      target,
      slot: this.tallySize,
    });
  }

  private writeOpenContent({ mode, wildcard }: OpenContent, root: number): number {
    return this.writer.add(ParticleRecord, {
      term: Term.Wildcard,
      flags: ParticleFlag.Nullable | (mode === 'suffix' ? ParticleFlag.Suffix : ParticleFlag.Interleaved),
      maxOccurs: UNBOUNDED,
      parent: root,
      target: this.addressOf(wildcard, this.owner),
      ordinal: this.leafCount,
    });
  }

  /** `slot` is the particle's place in the tally: after the counters of its ancestors, or as `xs:all` has allotted it. */
  private write(written: Particle, parent: number, slot: number, countedFlag = ParticleFlag.Counted): number {
    const particle = withoutNeedlessGroups(written);
    const { term } = particle;
    const nullable = this.isNullable(particle);
    // Repetitions that match nothing can make up any minimum.
    const minOccurs = nullable ? 0 : Math.min(particle.minOccurs, UNBOUNDED - 1);
    const maxOccurs = Math.min(particle.maxOccurs, UNBOUNDED);
    const counted = needsCounter(minOccurs, maxOccurs);
    this.hasWildcard ||= term.kind === 'wildcard';
    if (counted) this.tallySize = Math.max(this.tallySize, slot + 1);

    const address = this.writer.reserve(ParticleRecord);
    const isLeaf = term.kind === 'element' || term.kind === 'wildcard';
    return this.writer.fill(address, ParticleRecord, {
      term: isLeaf ? (term.kind === 'element' ? Term.Element : Term.Wildcard) : GROUP_TERMS[term.kind],
      flags: (nullable ? ParticleFlag.Nullable : 0) | (counted ? countedFlag : 0),
      minOccurs,
      maxOccurs,
      parent,
      target: isLeaf
        ? this.addressOf(term, this.owner)
        : this.writeChildren(term, address, slot + Number(counted)),
      slot,
      ordinal: isLeaf ? this.leafCount++ : 0,
    });
  }

  private writeChildren({ kind, particles }: ModelGroup, parent: number, slot: number): number {
    const memberSlots = kind === 'all' ? this.allotMemberSlots(particles) : undefined;
    let first = 0;
    let previous = 0;
    particles.forEach((particle, index) => {
      const address = memberSlots
        ? this.write(particle, parent, memberSlots[index]!, ParticleFlag.CountedMember)
        : this.write(particle, parent, slot);
      if (previous) this.writer.fill(previous, ParticleRecord, { next: address });
      else first = address;
      previous = address;
    });
    return first;
  }

  /** The members of `xs:all` that need no counter get a bit each. The counters follow those bits. */
  private allotMemberSlots(members: readonly Particle[]): number[] {
    const counted = members.map(({ minOccurs, maxOccurs }) => needsCounter(minOccurs, maxOccurs));
    let bits = 0;
    let words = Math.ceil(counted.filter((isCounted) => !isCounted).length / 32);
    const slots = counted.map((isCounted) => (isCounted ? words++ : bits++));
    this.tallySize = Math.max(this.tallySize, words);
    return slots;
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

function needsCounter(minOccurs: number, maxOccurs: number): boolean {
  return minOccurs > 1 || (maxOccurs > 1 && maxOccurs < UNBOUNDED);
}

/**
 * Replaces a group of one particle by that particle, where that is exact:
 * `(a{2,3}){2,5}` is `a{4,15}`, but `(a{3}){1,2}` is not `a{3,6}`.
 */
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
