/** Particle Valid (Restriction). Each method is one of the spec's cases, and has its name. */
import type { MessageDraft } from '../../diagnostics/draft.js';
import type { ElementDeclaration, Particle, Wildcard } from '../../model/components.js';
import { maySubstitute } from '../../model/derivation.js';
import {
  effectiveTotalRange,
  isEmptiable,
  isModelGroup,
  type OccurrenceRange,
} from '../../model/particles.js';
import { allowsName, isWildcardSubset } from '../../model/wildcards.js';
import { isLaxerThan } from '../components/wildcard.js';
import type { BuildContext } from '../context.js';
import type { SchemaNode } from '../node.js';
import { describeTerm, showRange } from './describe.js';
import { ruleBrokenByDeclaration } from './element-restriction.js';
import {
  isAbstractHead,
  isEmptyGroup,
  occursOnce,
  normalizeParticle,
  type NormalizedGroup,
  type NormalizedParticle,
} from './normalized-particle.js';

interface Fault {
  readonly key: MessageDraft['key'];
  readonly derived: NormalizedParticle;
  readonly base: NormalizedParticle;
  /** The range that was compared, where it is not the derived particle's own. */
  readonly range?: OccurrenceRange;
  /** The two have nothing to do with each other, so this says little about what the author meant. */
  readonly unrelated?: boolean;
}

type Outcome = Fault | undefined;

export function findRestrictionFault(
  context: BuildContext,
  node: SchemaNode,
  derived: Particle,
  base: Particle,
): { message: MessageDraft; derived: Particle; base: Particle } | undefined {
  const spend = (steps: number) => context.spend(node, steps);
  const fault = new Comparison(context, node, spend).restricts(
    normalizeParticle(derived, spend),
    normalizeParticle(base, spend),
  );
  if (!fault) return undefined;
  const params = {
    derived: describeTerm(fault.derived.term),
    base: describeTerm(fault.base.term),
    range: showRange(fault.range ?? fault.derived),
    allowed: showRange(fault.base),
  };
  return { message: { key: fault.key, params }, derived: fault.derived, base: fault.base };
}

class Comparison {
  constructor(
    private readonly context: BuildContext,
    private readonly node: SchemaNode,
    private readonly spend: (steps: number) => void,
  ) {}

  restricts(derived: NormalizedParticle, base: NormalizedParticle): Outcome {
    this.spend(1);
    const [term, baseTerm] = [derived.term, base.term];
    if (term === baseTerm) return rangeOk(derived, base);
    if (isEmptyGroup(derived))
      return isEmptiable(base) ? undefined : { key: 'rcase-Recurse.2.2', derived, base };
    const soleMember = soleMemberOf(derived);
    if (soleMember && !this.restricts(soleMember, base)) return undefined;
    if (baseTerm.kind === 'wildcard') return this.restrictsWildcard(derived, base, baseTerm);
    if (term.kind === 'element') {
      if (baseTerm.kind === 'element') return this.nameAndTypeOk(derived, base, term, baseTerm);
      return this.recurseAsIfGroup(derived, base, baseTerm);
    }
    if (term.kind === baseTerm.kind) {
      return term.kind === 'choice' ? this.recurseLax(derived, base) : this.recurse(derived, base);
    }
    if (term.kind === 'sequence' && baseTerm.kind === 'all') return this.recurseUnordered(derived, base);
    if (term.kind === 'sequence' && baseTerm.kind === 'choice') return this.mapAndSum(derived, base);
    return { key: 'cos-particle-restrict.2', derived, base, unrelated: true };
  }

  private nameAndTypeOk(
    derived: NormalizedParticle,
    base: NormalizedParticle,
    element: ElementDeclaration,
    original: ElementDeclaration,
  ): Outcome {
    if (this.isAbstractSubstitute(element, original)) return rangeOk(derived, base);
    if (element.name !== original.name)
      return { key: 'rcase-NameAndTypeOK.1', derived, base, unrelated: true };
    const key = ruleBrokenByDeclaration(this.context, this.node, element, original);
    return rangeOk(derived, base) ?? (key && { key, derived, base });
  }

  /** Such an element may have no members yet, which other schemas are to add. */
  private isAbstractSubstitute(element: ElementDeclaration, head: ElementDeclaration): boolean {
    if (!element.abstract) return false;
    for (let step = element.substitutionHead; step; step = step.substitutionHead) {
      this.spend(1);
      if (step === head) return maySubstitute(element, head, this.context.version);
    }
    return false;
  }

  /** NSCompat, NSSubset and NSRecurseCheckCardinality. */
  private restrictsWildcard(
    derived: NormalizedParticle,
    base: NormalizedParticle,
    wildcard: Wildcard,
  ): Outcome {
    return this.staysWithin(derived, base, wildcard) ?? rangeOk(derived, base, effectiveTotalRange(derived));
  }

  private staysWithin(derived: NormalizedParticle, base: NormalizedParticle, wildcard: Wildcard): Outcome {
    this.spend(1 + wildcard.namespaces.length);
    const { term } = derived;
    if (isModelGroup(term))
      return firstFault(matchingParts(derived), (part) => this.staysWithin(part, base, wildcard));
    if (term.kind === 'element') {
      if (allowsName(wildcard, term.name)) return undefined;
      return { key: 'rcase-NSCompat.1', derived, base, unrelated: true };
    }
    if (!isWildcardSubset(term, wildcard)) return { key: 'rcase-NSSubset.2', derived, base };
    // The wildcard of `xs:anyType` has no position, and may be made laxer.
    return wildcard.position && isLaxerThan(term, wildcard)
      ? { key: 'rcase-NSSubset.3', derived, base }
      : undefined;
  }

  private recurseAsIfGroup(
    derived: NormalizedParticle,
    base: NormalizedParticle,
    { kind }: NormalizedGroup,
  ): Outcome {
    const term = { kind, particles: [derived] };
    const group: NormalizedParticle = {
      kind: 'particle',
      minOccurs: 1,
      maxOccurs: 1,
      term,
      position: derived.position,
    };
    return this.restricts(group, base);
  }

  /** In order, leaving out only what may be empty. */
  private recurse(derived: NormalizedParticle, base: NormalizedParticle): Outcome {
    const originals = partsOf(base);
    let next = 0;
    const fault = firstFault(partsOf(derived), (part) => {
      let closest: Outcome;
      while (next < originals.length) {
        const original = originals[next++]!;
        const fault = this.restricts(part, original);
        if (!fault) return undefined;
        if (!fault.unrelated) closest ??= fault;
        if (isEmptiable(original)) continue;
        // Of two groups of one kind, the fault names the particle inside that has no match.
        if (isModelGroup(part.term) && part.term.kind === original.term.kind) return closest ?? fault;
        return closest ?? { key: 'rcase-Recurse.2/instead', derived: part, base: original, unrelated: true };
      }
      return closest ?? { key: 'rcase-Recurse.2', derived: part, base, unrelated: true };
    });
    return (
      fault ?? rangeOk(derived, base) ?? this.mayLeaveOut(derived, originals.slice(next), 'rcase-Recurse.2.2')
    );
  }

  /** In order, leaving out anything. */
  private recurseLax(derived: NormalizedParticle, base: NormalizedParticle): Outcome {
    const { particles, unordered } = base.term as NormalizedGroup;
    const key = unordered ? 'rcase-RecurseLax.2/unordered' : 'rcase-RecurseLax.2';
    let next = 0;
    const fault = firstFault(matchingParts(derived), (part) => {
      const found = this.search(
        part,
        base,
        next,
        unordered ? particles.length : particles.length - next,
        key,
      );
      // Once a particle has matched, this is the choice that the author meant.
      if (typeof found !== 'number') return next > 0 ? { ...found, unrelated: false } : found;
      next = found + 1;
      return undefined;
    });
    return fault ?? rangeOk(derived, base);
  }

  /** In any order, each at most once, leaving out only what may be empty. */
  private recurseUnordered(derived: NormalizedParticle, base: NormalizedParticle): Outcome {
    const originals = partsOf(base);
    const unused = new Set(originals);
    let last = 0;
    const fault = firstFault(partsOf(derived), (part) => {
      const found = this.search(part, base, last, originals.length, 'rcase-RecurseUnordered.2');
      if (typeof found !== 'number') return found;
      last = found;
      if (!unused.has(originals[found]!)) return { key: 'rcase-RecurseUnordered.2.1', derived: part, base };
      unused.delete(originals[found]!);
      return undefined;
    });
    return (
      fault ?? rangeOk(derived, base) ?? this.mayLeaveOut(derived, [...unused], 'rcase-RecurseUnordered.2.3')
    );
  }

  /** A sequence in place of a choice, which then occurs once for each of its particles. */
  private mapAndSum(derived: NormalizedParticle, base: NormalizedParticle): Outcome {
    const { length } = partsOf(derived);
    let last = 0;
    const fault = firstFault(partsOf(derived), (part) => {
      const found = this.search(part, base, last, partsOf(base).length, 'rcase-MapAndSum.1');
      if (typeof found !== 'number') return found;
      last = found;
      return undefined;
    });
    return (
      fault ??
      rangeOk(derived, base, { minOccurs: derived.minOccurs * length, maxOccurs: derived.maxOccurs * length })
    );
  }

  /** The index of a particle of `base` that `part` restricts. Tries `count` of them from `start`, wrapping round. */
  private search(
    part: NormalizedParticle,
    base: NormalizedParticle,
    start: number,
    count: number,
    key: MessageDraft['key'],
  ): number | Fault {
    const originals = partsOf(base);
    let closest: Outcome;
    for (let tried = 0; tried < count; tried++) {
      const index = (start + tried) % originals.length;
      const fault = this.restricts(part, originals[index]!);
      if (!fault) return index;
      if (!fault.unrelated) closest ??= fault;
    }
    return closest ?? { key, derived: part, base, unrelated: true };
  }

  private mayLeaveOut(
    derived: NormalizedParticle,
    originals: readonly NormalizedParticle[],
    key: MessageDraft['key'],
  ): Outcome {
    this.spend(originals.length);
    const base = originals.find((original) => !isEmptiable(original));
    return base && { key, derived, base };
  }
}

/** Occurrence Range OK. */
function rangeOk(
  derived: NormalizedParticle,
  base: NormalizedParticle,
  range: OccurrenceRange = derived,
): Outcome {
  if (range.minOccurs >= base.minOccurs && range.maxOccurs <= base.maxOccurs) return undefined;
  return { key: 'range-ok', derived, base, range };
}

function partsOf({ term }: NormalizedParticle): readonly NormalizedParticle[] {
  return (term as NormalizedGroup).particles;
}

/** The particles of a group that can match an element of a document. */
function matchingParts(group: NormalizedParticle): readonly NormalizedParticle[] {
  return partsOf(group).filter((part) => !isAbstractHead(part));
}

/** An abstract element with one substitute is a pointless choice, and stands for that substitute. */
function soleMemberOf(particle: NormalizedParticle): NormalizedParticle | undefined {
  const { head, particles } = particle.term as Partial<NormalizedGroup>;
  return head?.abstract && head.substitutes.length === 1 && occursOnce(particle) ? particles![1] : undefined;
}

function firstFault(
  parts: readonly NormalizedParticle[],
  check: (part: NormalizedParticle) => Outcome,
): Outcome {
  for (const part of parts) {
    const fault = check(part);
    if (fault) return fault;
  }
  return undefined;
}
