/** Custom rules: the user's own checks on typed values. */
import type { QName } from '../model/names.js';
import type { Position } from '../model/position.js';
import { nameTest, type LinkedMapping } from './linked-mapping.js';

/** A name is `{namespace}name`, or a local name. A rule on a type also applies to those derived from it. */
export type RuleTarget = { type: string } | { element: string } | { attribute: string };

/** Where the value of a rule stands. */
export interface RuleContext {
  /** That of the element, as in a diagnostic. */
  readonly path: string;
  readonly position: Position;
  /** Empty at the start of each document, and shared by all its rules. */
  readonly state: Map<unknown, unknown>;
}

/** What a rule returns in order to give its error a code or hints. */
export interface RuleFailure {
  message: string;
  /** The default is `custom-rule`. */
  code?: string;
  hints?: string[];
}

/** Nothing or `true` passes. */
export type RuleResult = void | undefined | null | boolean | string | RuleFailure | (string | RuleFailure)[];

/** A check of your own on a decoded value. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- The schema decides, and the compiler cannot see it.
export type Rule<Value = any> = (value: Value, context: RuleContext) => RuleResult;

interface Entry {
  readonly rule: Rule;
  readonly type?: number;
  readonly element?: (name: QName) => boolean;
  readonly attribute?: (name: QName) => boolean;
}

/** Never changes, so a document keeps the rules that it started with. */
export class RuleSet {
  private readonly byType = new Map<number, Rule[]>();
  private readonly byName = {
    element: new WeakMap<QName, Rule[]>(),
    attribute: new WeakMap<QName, Rule[]>(),
  };

  constructor(
    readonly mapping: LinkedMapping,
    readonly entries: readonly Entry[],
  ) {}

  /** Only ancestors of its own kind count: a rule on a simple type expects a value, not an object. */
  forType(type: number): readonly Rule[] {
    let rules = this.byType.get(type);
    if (!rules) {
      const { notes } = this.mapping;
      const ancestry = [...this.mapping.ancestry(type)].filter((it) => notes[it]?.kind === notes[type]?.kind);
      rules = this.entries.filter((entry) => ancestry.includes(entry.type!)).map(({ rule }) => rule);
      this.byType.set(type, rules);
    }
    return rules;
  }

  forName(kind: 'element' | 'attribute', name: QName): readonly Rule[] {
    let rules = this.byName[kind].get(name);
    if (!rules) {
      rules = this.entries.filter((entry) => entry[kind]?.(name)).map(({ rule }) => rule);
      this.byName[kind].set(name, rules);
    }
    return rules;
  }
}

export function resolveRule(mapping: LinkedMapping, target: RuleTarget, rule: Rule): Entry {
  const [[kind, name] = [], ...others] = Object.entries<unknown>(target ?? {});
  const isKind = kind === 'type' || kind === 'element' || kind === 'attribute';
  if (!isKind || typeof name !== 'string' || others.length || typeof rule !== 'function') {
    throw new TypeError('A rule needs one of { type }, { element } and { attribute }, and then a function.');
  }
  if (kind === 'type') return { rule, type: mapping.requireType(name) };
  const matches = nameTest(name);
  if (!mapping.notes.some((note) => note?.kind === kind && matches(note.name))) {
    throw new RangeError(`The schema has no ${kind} '${name}'.`);
  }
  return { rule, [kind]: matches };
}
