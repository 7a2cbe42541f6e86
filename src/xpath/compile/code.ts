import type { DynamicContext } from '../dynamic-context.js';
import type { SequenceType } from '../syntax/ast.js';
import { EMPTY, typeOf, type Atomic, type Item, type Sequence } from '../values/items.js';
import { effectiveBooleanValue, isTruthy } from '../values/sequences.js';
import { BOOLEAN } from '../values/types.js';
import type { Dependencies } from './dependencies.js';
import { isAtomicOf, one } from './sequence-types.js';

/** A compiled expression, as a function of the context item. */
export type Run<Result> = (item: Item | undefined, context: DynamicContext) => Result;

/** The uses that a parent can make of an expression. An expression gives one or more, and the rest follow. */
export interface Forms {
  readonly sequence?: Run<Sequence>;
  /** The first item. Alone, it stands for an expression that never has two. */
  readonly first?: Run<Item | undefined>;
  /** The effective boolean value. Alone, it stands for an expression that is a boolean. */
  readonly boolean?: Run<boolean>;
  /** The value, if it is written out in the expression. */
  readonly literal?: Sequence;
  /** Labels that some node must have for the value not to be empty. */
  readonly neededLabels?: readonly number[];
  /** The labels of its steps, if it is a path such as `a/b/@c`. */
  readonly childLabels?: readonly number[];
  /** The arguments, if it is a call of `concat()`. */
  readonly concatenated?: readonly Code[];
  /** Alone, it stands for the items of one expression by their values of another. */
  readonly index?: SharedIndex;
  /** Whether the value is nodes in document order, without duplicates. */
  readonly isOrdered?: boolean;
}

export interface SharedIndex {
  /** How often it may be searched once it is made. */
  searches: number;
  readonly get: Run<ReadonlyMap<string, Sequence> | undefined>;
}

let codes = 0;

/** A checked expression: its static type, what it depends on, and closures that compute it. */
export class Code {
  constructor(
    readonly type: SequenceType,
    readonly depends: Dependencies,
    readonly forms: Forms,
    /** The same for codes that compute the same. */
    readonly id = ++codes,
  ) {}

  get isNodes(): boolean {
    return this.type.item.kind === 'node';
  }

  get isOrdered(): boolean {
    return this.forms.isOrdered ?? (this.isNodes && this.type.max <= 1);
  }

  get sequence(): Run<Sequence> {
    if (this.forms.sequence) return this.forms.sequence;
    const { first } = this;
    return (item, context) => {
      const result = first(item, context);
      return result === undefined ? EMPTY : [result];
    };
  }

  get first(): Run<Item | undefined> {
    const { first, sequence, boolean } = this.forms;
    return first ?? (sequence ? (item, context) => sequence(item, context)[0] : boolean!);
  }

  get boolean(): Run<boolean> {
    if (this.forms.boolean) return this.forms.boolean;
    if (this.type.max > 1 && !this.isNodes) {
      const { sequence } = this;
      return (item, context) => effectiveBooleanValue(sequence(item, context));
    }
    const { first } = this;
    if (this.type.min === 1 && isAtomicOf(this.type, BOOLEAN)) return first as Run<boolean>;
    return (item, context) => isTruthy(first(item, context));
  }

  /** Whether the value has any item. */
  get exists(): Run<boolean> {
    if (this.isNodes) return this.boolean;
    const { first } = this;
    return (item, context) => first(item, context) !== undefined;
  }
}

export function literal(value: Atomic, depends: Dependencies): Code {
  const items = [value];
  return new Code(one(typeOf(value)), depends, { literal: items, sequence: () => items, first: () => value });
}
