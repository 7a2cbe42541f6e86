/** Gives an element the attributes that make its type alternatives select the type that it was grown with. */
import type { ElementDeclaration } from '../model/components.js';
import type { Candidate } from '../validate/assertions/support.js';
import type { Engine } from '../validate/engine.js';
import type { Random } from './random.js';
import type { SampleElement } from './tree.js';
import { Clues } from './values/clues.js';
import type { ValueSampler } from './values/index.js';
import { attributeVariables, Guesser, slotOf, type Variable } from './variables.js';

const ATTEMPTS = 60;

export class AlternativeSelector {
  private readonly guesser: Guesser;
  private readonly notes = new Map<ElementDeclaration, number>();
  /** The names of the attributes that have selected a type, and so must stay as they are. */
  private readonly settled = new Map<SampleElement, Set<string>>();

  constructor(
    private readonly engine: Engine,
    values: ValueSampler,
    private readonly random: Random,
  ) {
    this.guesser = new Guesser(values, random);
  }

  /** Returns whether it succeeded. */
  select(element: SampleElement): boolean {
    const tests = element.declaration.alternatives!.flatMap(({ test, type }) => (test ? { type, test } : []));
    const cluesOf = (chosen: typeof tests) => new Clues(chosen.map(({ test }) => test.xpath).join(', '));
    const [all, own] = [cluesOf(tests), cluesOf(tests.filter(({ type }) => type === element.selectedType))];
    const variables = visibleVariables(element, all);
    const free = variables.filter(({ owner, name }) => !this.settled.get(owner)?.has(name));
    const before = free.map(({ owner }) => [owner, owner.attributes] as const);

    for (let attempt = 0; !this.isSelected(element); attempt++) {
      for (const [owner, attributes] of before) owner.attributes = attributes;
      if (attempt === ATTEMPTS || free.length === 0) return false;
      for (const variable of free) {
        // Some are left as they are, since a test may need one to be absent.
        const isOwn = own.mentions(variable.name);
        if (this.random.fraction() < (isOwn ? 0.8 : 0.4)) this.guesser.change(variable, isOwn ? own : all);
      }
    }
    for (const variable of variables) this.settle(variable);
    return true;
  }

  private settle(variable: Variable): void {
    const { owner, name } = variable;
    this.settled.set(owner, (this.settled.get(owner) ?? new Set<string>()).add(name));
    const slot = slotOf(variable);
    owner.attributes = owner.attributes.map((each) =>
      each === slot ? { ...slot, fixed: true, optional: false } : each,
    );
  }

  private isSelected(element: SampleElement): boolean {
    const { declaration, selectedType } = element;
    const { engine } = this;
    const candidate = { name: declaration.name, attributes: visibleAttributes(element) };
    const index = engine.xpath?.chooseAlternative(this.noteOf(declaration), candidate, engine.limits) ?? 0;
    return (declaration.alternatives![index] ?? declaration).type === selectedType;
  }

  private noteOf(declaration: ElementDeclaration): number {
    if (!this.notes.has(declaration)) {
      const { components } = this.engine.compiled.notes;
      const note = components.findIndex(
        (note) => note?.kind === 'element' && note.position === declaration.position,
      );
      this.notes.set(declaration, note);
    }
    return this.notes.get(declaration)!;
  }
}

/** Outermost first. */
function ancestorsOf({ parent }: SampleElement): SampleElement[] {
  const ancestors = [];
  for (let ancestor = parent; ancestor; ancestor = ancestor.parent) ancestors.push(ancestor);
  return ancestors.reverse();
}

/** Of the attributes that share a name, the innermost. */
function visibleVariables(element: SampleElement, clues: Clues): Variable[] {
  const inherited = ancestorsOf(element).flatMap((ancestor) => attributeVariables(ancestor, clues));
  const variables = [
    ...inherited.filter(({ use }) => use!.inheritable),
    ...attributeVariables(element, clues),
  ];
  return [...new Map(variables.map((variable) => [variable.use!.declaration.name, variable])).values()];
}

/** A default counts where it is inherited. The element's own defaults come only with the type that is selected. */
function visibleAttributes(element: SampleElement): Candidate['attributes'] {
  const inherited = ancestorsOf(element).flatMap(({ type, attributes }) => {
    const uses =
      type.kind === 'complexType' ? type.attributeUses.filter(({ inheritable }) => inheritable) : [];
    return attributes.filter(({ name }) => uses.some(({ declaration }) => declaration.name === name));
  });
  const own = element.attributes.filter(({ implied }) => !implied);
  return [...inherited, ...own].map(({ name, value }) => [name, value.text]);
}
