/**
 * Makes a grown tree meet its assertions, by trial. Each round validates the whole sample, and makes a small change
 * in each innermost element that fails, to a part that the failed test names. A change that makes things worse is
 * undone, and an optional element that keeps failing is taken out.
 */
import type { DiagnosticDraft } from '../diagnostics/draft.js';
import { contentParticle } from '../model/particles.js';
import type { Form } from './costs.js';
import type { Grower, Toolkit } from './grow.js';
import type { Random } from './random.js';
import { descendantsOf, remove, type SampleElement } from './tree.js';
import { Clues, OWN_VALUE } from './values/clues.js';
import { attributeVariables, Guesser, slotOf, textVariables } from './variables.js';

/** The faults of a sample, by the element that has them. */
export type Faults = Map<SampleElement, DiagnosticDraft[]>;

/** How many changes an element gets before it is taken out, and before the search ends if it cannot be. */
const OPTIONAL_ATTEMPTS = 30;
const REQUIRED_ATTEMPTS = 150;
/** Meeting an element's own assertion is worth some new faults inside it, which later rounds may mend. */
const OWN_FAULT_WEIGHT = 4;

export const isFailedAssertion = ({ key }: DiagnosticDraft): boolean => key === 'cvc-assertion';

export class AssertionRepair {
  private readonly guesser: Guesser;
  private readonly attempts = new Map<SampleElement, number>();
  private readonly clues = new Map<string, Clues>();

  /** `findFaults` gives nothing once the search has had its share of work. */
  constructor(
    private readonly tools: Toolkit,
    private readonly grower: Grower,
    private readonly random: Random,
    private readonly findFaults: () => Faults | undefined,
  ) {
    this.guesser = new Guesser(tools.values, random);
  }

  repair(): void {
    for (let faults = this.findFaults(); faults;) {
      const failing = innermostFailing(faults);
      if (failing.length === 0) return;
      const trials: Trial[] = [];
      for (const element of failing) {
        const attempts = (this.attempts.get(element) ?? 0) + 1;
        this.attempts.set(element, attempts);
        if (attempts > OPTIONAL_ATTEMPTS && remove(element)) continue;
        if (attempts > REQUIRED_ATTEMPTS) return;
        trials.push(new Trial(element, faults));
        const failed = this.random.pick(faults.get(element)!.filter(isFailedAssertion));
        const changes = this.random.pick([1, 1, 1, 2, 3]);
        for (let count = 0; count < changes; count++) this.change(element, this.cluesOf(failed));
      }
      faults = this.findFaults();
      for (const trial of faults ? trials : []) trial.undoIfWorse(faults!);
    }
  }

  private cluesOf(failure: DiagnosticDraft): Clues {
    const test = failure.params!.test as string;
    if (!this.clues.has(test)) this.clues.set(test, new Clues(test));
    return this.clues.get(test)!;
  }

  private change(element: SampleElement, clues: Clues): void {
    const { random } = this;
    const isNamed = ({ declaration }: Form) => clues.mentions(declaration.name.localName);
    const named = descendantsOf(element).slice(1).filter(isNamed);
    const owners = [element, ...named];
    const variables = [
      ...textVariables(element, OWN_VALUE, clues),
      ...named.flatMap((owner) => textVariables(owner, owner.declaration.name.localName, clues)),
      ...owners.flatMap((owner) => attributeVariables(owner, clues)),
    ];
    const additions = owners.flatMap((owner) =>
      this.childFormsOf(owner)
        .filter(isNamed)
        .map((form) => ({ owner, form })),
    );

    if (variables.length > 0 && (additions.length === 0 || random.fraction() < 0.6)) {
      // By name first, so that one total among many items gets its turn.
      const name = random.pick([...new Set(variables.map(({ name }) => name))]);
      const variable = random.pick(variables.filter((each) => each.name === name));
      const others = variables.flatMap((other) =>
        other === variable ? [] : (slotOf(other)?.value.text ?? []),
      );
      const usesCount = named.length > 0 && (others.length === 0 || random.fraction() < 0.2);
      this.guesser.change(variable, clues, usesCount ? [String(named.length)] : others);
    } else if (named.length > 0 && random.fraction() < 0.5) {
      const child = random.pick(named);
      this.grower.regrow(child.parent!, [], child);
    } else if (additions.length > 0) {
      const { owner, form } = random.pick(additions);
      this.grower.regrow(owner, [form]);
    }
  }

  private childFormsOf({ type, nil }: SampleElement): Form[] {
    const particle = type.kind === 'complexType' && !nil ? contentParticle(type.content) : undefined;
    return particle ? [...this.tools.router.formsIn(particle.term)] : [];
  }
}

function innermostFailing(faults: Faults): SampleElement[] {
  const failing = [...faults].flatMap(([element, drafts]) => (drafts.some(isFailedAssertion) ? element : []));
  const outer = new Set<SampleElement>();
  for (let { parent } of failing)
    for (; parent && !outer.has(parent); parent = parent.parent) outer.add(parent);
  return failing.filter((element) => !outer.has(element));
}

/** An element and its faults as they were before a change. */
class Trial {
  private readonly copies: Map<SampleElement, SampleElement>;
  private readonly score: number;

  constructor(
    private readonly element: SampleElement,
    private readonly faults: Faults,
  ) {
    this.copies = new Map(descendantsOf(element).map((each) => [each, { text: undefined, ...each }]));
    this.score = this.scoreOf(faults);
  }

  undoIfWorse(faults: Faults): void {
    if (this.scoreOf(faults) <= this.score) return;
    for (const each of descendantsOf(this.element)) faults.delete(each);
    for (const [original, copy] of this.copies) {
      Object.assign(original, copy);
      if (this.faults.has(original)) faults.set(original, this.faults.get(original)!);
    }
  }

  private scoreOf(faults: Faults): number {
    const weightOf = (each: SampleElement) => (each === this.element ? OWN_FAULT_WEIGHT : 1);
    return descendantsOf(this.element).reduce(
      (sum, each) => sum + weightOf(each) * (faults.get(each)?.length ?? 0),
      0,
    );
  }
}
