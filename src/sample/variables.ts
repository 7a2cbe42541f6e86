/** The values in a sample that a test reads, and new values to try for them. */
import { builtInSimpleType } from '../model/builtins.js';
import type { AttributeUse, Literal, SimpleType } from '../model/components.js';
import { contentKind, valueTypeOf } from '../model/content.js';
import type { Random } from './random.js';
import type { SampleElement, Slot } from './tree.js';
import { guessFrom, OWN_VALUE, printNumber, type Clue, type Clues } from './values/clues.js';
import type { ValueSampler } from './values/index.js';

/** An attribute, which may be absent, or without a `use` the text of the element. */
export interface Variable {
  readonly owner: SampleElement;
  readonly use?: AttributeUse;
  readonly type: SimpleType;
  /** How the test names it. */
  readonly name: string;
}

/** How many guesses may be invalid for the type before a value is drawn at random. */
const GUESSES = 6;

export function attributeVariables(owner: SampleElement, clues: Clues): Variable[] {
  const uses = owner.type.kind === 'complexType' ? owner.type.attributeUses : [];
  return uses
    .map((use) => ({ owner, use, type: use.declaration.type, name: use.declaration.name.localName }))
    .filter(({ name }) => clues.mentions(name));
}

export function textVariables(owner: SampleElement, name: string, clues: Clues): Variable[] {
  const type = contentKind(owner.type) === 'mixed' ? builtInSimpleType('string') : valueTypeOf(owner.type);
  return type && !owner.nil && clues.mentions(name) ? [{ owner, type, name }] : [];
}

export function slotOf({ owner, use }: Variable): Slot | undefined {
  return use ? owner.attributes.find(({ name }) => name === use.declaration.name) : owner.text;
}

export class Guesser {
  constructor(
    private readonly values: ValueSampler,
    private readonly random: Random,
  ) {}

  /** Gives it a value from the test's literals, or one made of `operands`; or now and then takes it out. */
  change(variable: Variable, clues: Clues, operands: readonly string[] = []): void {
    const { random } = this;
    const { owner, use, type, name } = variable;
    const slot = slotOf(variable);
    if (use && !use.required && slot && !slot.implied && random.fraction() < 0.25) return unset(variable);
    if ((use ?? owner.declaration).valueConstraint?.kind === 'fixed') {
      return slot && set(variable, slot.value, true);
    }
    const natural = this.values.sample(type, {
      random,
      name: (use?.declaration ?? owner.declaration).name.localName,
    });
    if (!natural) return;
    const literals = random.fraction() < 0.8 ? clues.about(name) : clues.literals;
    for (let attempt = 0; attempt < GUESSES; attempt++) {
      const value = { ...natural, text: this.guess(natural.text, literals, operands, attempt) };
      if (this.values.isValid(value)) return set(variable, value, false);
    }
    set(variable, natural, false);
  }

  private guess(
    natural: string,
    literals: readonly Clue[],
    operands: readonly string[],
    attempt: number,
  ): string {
    const { random } = this;
    const draw = { random, attempt, name: OWN_VALUE };
    const way = random.fraction();
    if (way < 0.15) return natural;
    if (literals.length > 0 && (way < 0.65 || operands.length === 0))
      return guessFrom(random.pick(literals), natural, draw);
    if (operands.length === 0) return natural;
    const numbers = operands.map(Number).filter(Number.isFinite);
    if (numbers.length < 2 || random.fraction() < 0.3) {
      return guessFrom({ subject: undefined, text: random.pick(operands), isPattern: false }, natural, draw);
    }
    const [a = 0, b = 0] = random.rotate(numbers);
    const sum = numbers.reduce((total, number) => total + number);
    return printNumber(random.pick([sum, sum, a + b, a - b, a * b]));
  }
}

/** Slots and their lists are replaced and never changed, so that a copy of the owner can undo this. */
function set(variable: Variable, value: Literal, fixed: boolean): void {
  const { owner, use } = variable;
  const { name } = use?.declaration ?? owner.declaration;
  const optional = use !== undefined && !use.required && !use.valueConstraint;
  const slot = { owner, name, value, fixed, optional, implied: false };
  const old = slotOf(variable);
  if (!use) owner.text = slot;
  else
    owner.attributes = old
      ? owner.attributes.map((each) => (each === old ? slot : each))
      : [...owner.attributes, slot];
}

function unset(variable: Variable): void {
  const { owner, use } = variable;
  const old = slotOf(variable)!;
  const implied = use!.valueConstraint && { ...old, value: use!.valueConstraint, implied: true };
  owner.attributes = owner.attributes.flatMap((slot) => (slot === old ? (implied ?? []) : slot));
}
