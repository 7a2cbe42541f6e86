/**
 * A base that takes its children in any order, as `xs:all` and a repeated choice do, has too many states to search.
 * It is enough to count: the restriction must keep the number of children for each of its members within bounds.
 */
import type { ElementDeclaration, ModelGroup, Particle, Wildcard } from '../../../model/components.js';
import type { QName } from '../../../model/names.js';
import { isEmptiable, isModelGroup, type OccurrenceRange } from '../../../model/particles.js';
import { describeTerm, showRange } from '../describe.js';
import { describeName, type Comparison, type RestrictionFault } from './comparison.js';

/** By the particle of the base that bounds them, how many children there can be. */
type Counts = Map<Particle, OccurrenceRange>;

/** The particles of the base that bound how many children they take, by the leaves that take them. */
export function boundsOfUnordered(root: Particle): Map<Particle, Particle> | undefined {
  const { term, minOccurs, maxOccurs } = root;
  if (!isModelGroup(term)) return new Map([[root, root]]);
  const { kind, particles } = term;
  if (kind === 'all') return new Map(particles.map((member) => [member, member]));
  if (particles.length === 1 && minOccurs === 1 && maxOccurs === 1) return boundsOfUnordered(particles[0]!);
  const isChoiceOfLeaves =
    (kind === 'choice' || particles.length === 1) &&
    particles.every((part) => !isModelGroup(part.term) && part.minOccurs <= 1);
  return isChoiceOfLeaves && particles.length > 0
    ? new Map(particles.map((leaf) => [leaf, root]))
    : undefined;
}

/** No fault proves the restriction right. A fault may be none, where what one member has no room for goes to another. */
export function countForFault(
  comparison: Comparison,
  bounds: ReadonlyMap<Particle, Particle>,
): RestrictionFault | undefined {
  const counter = new Counter(comparison, bounds);
  const { particle, openContent } = comparison.derived.model;
  const base = comparison.base.model.particle;
  // If the base may be left out as a whole, so may the restriction.
  const isRequired = base.minOccurs === 0 && particle.minOccurs === 0 && !openContent;
  const counts = counter.ofParticle(isRequired ? { ...particle, minOccurs: 1 } : particle);
  if (openContent)
    addCounts(
      counts,
      counter.ofParticle({ kind: 'particle', minOccurs: 0, maxOccurs: Infinity, term: openContent.wildcard }),
    );
  if (counter.fault) return counter.fault;

  for (const bound of new Set(bounds.values())) {
    const range = counts.get(bound) ?? { minOccurs: 0, maxOccurs: 0 };
    if ((range.minOccurs >= bound.minOccurs || isEmptiable(bound)) && range.maxOccurs <= bound.maxOccurs)
      continue;
    const params = { derived: describeTerm(bound.term), range: showRange(range), allowed: showRange(bound) };
    return { message: { key: 'range-ok', params }, base: bound };
  }
  return undefined;
}

class Counter {
  fault: RestrictionFault | undefined;
  private readonly groups = new Map<ModelGroup, Counts>();

  constructor(
    private readonly comparison: Comparison,
    private readonly bounds: ReadonlyMap<Particle, Particle>,
  ) {}

  ofParticle({ term, minOccurs, maxOccurs }: Particle): Counts {
    const once = isModelGroup(term) ? this.ofGroup(term) : this.ofLeaf(term);
    return new Map(
      [...once].map(([bound, range]) => [
        bound,
        { minOccurs: range.minOccurs * minOccurs, maxOccurs: range.maxOccurs * maxOccurs },
      ]),
    );
  }

  private ofGroup(group: ModelGroup): Counts {
    const known = this.groups.get(group);
    if (known) return known;
    const parts = group.particles.map((particle) => this.ofParticle(particle));
    const counts: Counts = group.kind === 'choice' ? eitherOf(parts) : new Map<Particle, OccurrenceRange>();
    if (group.kind !== 'choice') for (const part of parts) addCounts(counts, part);
    this.groups.set(group, counts);
    return counts;
  }

  private ofLeaf(term: ElementDeclaration | Wildcard): Counts {
    const { comparison } = this;
    const choices =
      term.kind === 'element'
        ? comparison.declarationsOf(term).map((declaration) => this.ofName(declaration.name, declaration))
        : comparison.alphabet
            .filter((name) => comparison.derived.allows(term, name))
            .map((name) => this.ofName(name, term));
    return eitherOf(choices);
  }

  private ofName(name: QName, term: ElementDeclaration | Wildcard): Counts {
    const { base } = this.comparison;
    const match = base.match(base.start, name);
    if (!match || (!match.particle && base.model.openContent?.mode === 'suffix')) {
      this.fault ??= {
        message: { key: 'cos-content-act-restrict.1/nowhere', params: { derived: describeName(name) } },
        derived: term,
      };
      return new Map();
    }
    const message = this.comparison.checkBinding(name, term, match.term);
    if (message) this.fault ??= { message, derived: term, base: match.particle };
    return new Map(match.particle && [[this.bounds.get(match.particle)!, { minOccurs: 1, maxOccurs: 1 }]]);
  }
}

function addCounts(sum: Counts, more: Counts): void {
  for (const [bound, { minOccurs, maxOccurs }] of more) {
    const before = sum.get(bound);
    sum.set(bound, {
      minOccurs: minOccurs + (before?.minOccurs ?? 0),
      maxOccurs: maxOccurs + (before?.maxOccurs ?? 0),
    });
  }
}

function eitherOf(choices: readonly Counts[]): Counts {
  const counts: Counts = new Map();
  for (const choice of choices) {
    for (const [bound, { maxOccurs }] of choice)
      counts.set(bound, { minOccurs: 0, maxOccurs: Math.max(maxOccurs, counts.get(bound)?.maxOccurs ?? 0) });
  }
  // Only what every choice has can have a minimum.
  for (const bound of choices[0]?.keys() ?? []) {
    const minOccurs = choices.reduce(
      (least, choice) => Math.min(least, choice.get(bound)?.minOccurs ?? 0),
      Infinity,
    );
    counts.set(bound, { ...counts.get(bound)!, minOccurs });
  }
  return counts;
}
