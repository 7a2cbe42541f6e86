/** Compiles sequence constructors, and the local variables that they and rules declare. */
import { convertSequence, type Sequence, type SequenceType } from '../../xpath/index.js';
import { Focus, type Compute, type Evaluation } from '../evaluation.js';
import type { Instruction, ValueSource, ValueTemplate, Variable } from '../model.js';
import {
  firstAsText,
  NewElement,
  NewText,
  toAtoms,
  toDocument,
  toSequence,
  toText,
  type Content,
} from '../xslt/content.js';
import type { KnownVariable } from './constants.js';
import type { Expressions, Scope } from './expressions.js';

type Emit = (focus: Focus, evaluation: Evaluation, content: Content) => void;

export interface CompiledValue {
  compute: Compute;
  type?: SequenceType;
  constant?: Sequence;
}

export function withVariable(outer: Scope, name: string | undefined, variable: KnownVariable): Scope {
  if (name === undefined) return outer;
  return {
    find: (wanted) => (wanted === name ? variable : outer.find(wanted)),
    names: () => [name, ...outer.names()],
  };
}

/** Compiles the code that shares one frame: a rule, a function, a key or a global variable. */
export class FrameCompiler {
  /** The slots that the frame needs. */
  size = 0;

  constructor(private readonly expressions: Expressions) {}

  /** A variable whose slot the caller fills. */
  parameter(type: SequenceType): KnownVariable {
    const slot = this.size++;
    return { isGlobal: false, type, value: ({ frame }: Evaluation) => frame[slot] as Sequence };
  }

  /** It is computed when it is first read, since rules declare values that are errors unless some test holds. */
  local(declaration: Variable, scope: Scope): KnownVariable & { slot: number } {
    const slot = this.size++;
    const { compute, type, constant } = this.variableValue(declaration, scope);
    if (constant) return { slot, isGlobal: true, type, constant, value: () => constant };
    const value = (evaluation: Evaluation) => {
      const { frame } = evaluation;
      const held = frame[slot]!;
      return held instanceof Focus
        ? (frame[slot] = evaluation.nested(() => evaluation.within(held, frame, compute)))
        : held;
    };
    return { slot, isGlobal: false, type, value };
  }

  variableValue({ name, type: written, value }: Variable, scope: Scope): CompiledValue {
    const { expressions } = this;
    const type = expressions.type(written);
    if (type) {
      const compute = this.sequence(value, scope, type);
      return {
        type,
        compute: (item, evaluation) =>
          convertSequence(compute(item, evaluation), type, `$${name.text}`, evaluation),
      };
    }
    if (!Array.isArray(value)) {
      const expr = expressions.parse(value);
      if (!expr) return { compute: () => [] };
      const compiled = expressions.compile(value, scope, expr);
      const constant = expressions.constant(value, scope, expr);
      return {
        type: compiled.type,
        constant,
        compute: (item, evaluation) => compiled.evaluate(item, evaluation),
      };
    }
    if (value.length === 0) return { constant: [''], compute: () => [''] };
    const content = this.content(value, scope);
    return { compute: (item, evaluation) => toDocument(content(item, evaluation), evaluation) };
  }

  /** `type` is what the result will be converted to. */
  sequence(source: ValueSource, scope: Scope, type: SequenceType | undefined): Compute {
    const [first] = Array.isArray(source) ? source : [];
    if (first?.kind === 'sequence' && (source as Instruction[]).length === 1)
      return this.sequence(first.value, scope, type);
    if (!Array.isArray(source)) {
      const compiled = this.expressions.compile(source, scope);
      return (item, evaluation) => compiled.evaluate(item, evaluation);
    }
    const content = this.content(source, scope);
    const finish = type?.item.kind === 'atomic' ? toAtoms : toSequence;
    return (item, evaluation) => finish(content(item, evaluation), evaluation);
  }

  content(instructions: readonly Instruction[], scope: Scope): Compute<Content> {
    const emit = this.body(instructions, scope);
    return (item, evaluation) => {
      const content: Content = [];
      emit(new Focus(item, evaluation.position, evaluation.size), evaluation, content);
      return content;
    };
  }

  private body(instructions: readonly Instruction[], scope: Scope): Emit {
    const steps = instructions.map((instruction): Emit => {
      if (instruction.kind !== 'variable') return this.instruction(instruction, scope);
      const variable = this.local(instruction.variable, scope);
      scope = withVariable(scope, this.expressions.name(instruction.variable.name), variable);
      return (focus, { frame }) => void (frame[variable.slot] = focus);
    });
    return (focus, evaluation, content) => {
      for (const step of steps) step(focus, evaluation, content);
    };
  }

  private instruction(instruction: Exclude<Instruction, { kind: 'variable' }>, scope: Scope): Emit {
    switch (instruction.kind) {
      case 'text':
        return (_, __, content) => void content.push(new NewText(instruction.text));
      case 'value-of': {
        const text = this.text(instruction.value, instruction.separator, scope);
        return ({ item }, evaluation, content) => void content.push(new NewText(text(item, evaluation)));
      }
      case 'sequence': {
        if (Array.isArray(instruction.value)) return this.body(instruction.value, scope);
        const select = this.expressions.compile(instruction.value, scope);
        return ({ item }, evaluation, content) => {
          const items = select.evaluate(item, evaluation);
          evaluation.spend(items.length);
          for (const selected of items) content.push(selected);
        };
      }
      case 'choose':
        return this.choose(instruction, scope);
      case 'for-each':
        return this.forEach(instruction, scope);
      case 'element':
        return this.element(instruction, scope);
    }
  }

  private choose({ branches, otherwise }: Extract<Instruction, { kind: 'choose' }>, scope: Scope): Emit {
    const compiled = branches.map(({ test, body }) => ({
      condition: this.expressions.compile(test, scope),
      emit: this.body(body, scope),
    }));
    const fallback = this.body(otherwise, scope);
    return (focus, evaluation, content) => {
      const branch = compiled.find(({ condition }) => condition.test(focus.item, evaluation));
      (branch?.emit ?? fallback)(focus, evaluation, content);
    };
  }

  private forEach({ select, body }: Extract<Instruction, { kind: 'for-each' }>, scope: Scope): Emit {
    const compiled = this.expressions.compile(select, scope);
    this.expressions.loopDepth++;
    const emit = this.body(body, scope);
    this.expressions.loopDepth--;
    return ({ item }, evaluation, content) => {
      const items = compiled.evaluate(item, evaluation);
      evaluation.spend(items.length);
      for (const [index, selected] of items.entries()) {
        const focus = new Focus(selected, index + 1, items.length);
        evaluation.within(focus, evaluation.frame, () => emit(focus, evaluation, content));
      }
    };
  }

  private element({ name, attributes, body }: Extract<Instruction, { kind: 'element' }>, scope: Scope): Emit {
    const values = attributes.map(({ value }) => this.template(value, scope));
    const children = this.content(body, scope);
    return ({ item }, evaluation, content) => {
      const pairs = attributes.map(({ name }, index) => [name, values[index]!(item, evaluation)] as const);
      content.push(new NewElement(name, pairs, children(item, evaluation)));
    };
  }

  private text(source: ValueSource, separator: ValueTemplate | undefined, scope: Scope): Compute<string> {
    const between = this.template(separator ?? [Array.isArray(source) ? '' : ' '], scope);
    if (Array.isArray(source)) {
      const content = this.content(source, scope);
      return (item, evaluation) => toText(content(item, evaluation), between(item, evaluation), evaluation);
    }
    const select = this.expressions.compile(source, scope);
    if (this.expressions.ruleSet.xpath1 && !separator) {
      return (item, evaluation) => firstAsText(select.evaluate(item, evaluation), evaluation);
    }
    return (item, evaluation) =>
      toText(select.evaluate(item, evaluation), between(item, evaluation), evaluation);
  }

  private template(template: ValueTemplate, scope: Scope): Compute<string> {
    const parts = template.map((part) =>
      typeof part === 'string' ? () => part : this.text(part, undefined, scope),
    );
    if (parts.length === 1) return parts[0]!;
    return (item, evaluation) => parts.map((part) => part(item, evaluation)).join('');
  }
}
