/** What the input of `encode` must obey beyond its fields: a choice needs a branch, and may have only one. */
import type { ChildField } from '../../../data/shape/index.js';
import { keyRulesOf, type KeyRule } from '../../decoded/fields.js';
import {
  code,
  join,
  type Code,
  type GenerationContext,
  type Identifier,
  type RecordType,
} from '../../toolkit.js';
import type { Declaration } from './modules.js';
import { oneOf } from './unions.js';

/** The compiler multiplies out the unions of a type. Choices beyond this many combinations are left to `encode`. */
const MAX_COMBINATIONS = 200;

interface Constraint {
  type: Code;
  combinations: number;
}

const keysOf = (children: ChildField[]) => oneOf(children.map(({ key }) => code`${key}`));
const mentionedIn = (rule: KeyRule) =>
  rule.kind === 'exclusive' ? rule.groups.flat() : [...rule.anyOf, ...rule.when];
const textOf = (rule: KeyRule) =>
  mentionedIn(rule)
    .map(({ key }) => key)
    .sort()
    .join(' ');

export class Choices {
  private readonly names: Record<'without' | 'someOf' | 'atMostOneOf' | 'exactlyOneOf', Identifier>;
  private readonly combinations = new Map<RecordType, number>();

  constructor({ scope }: GenerationContext) {
    this.names = {
      without: scope.claim('Without', 'WithoutKeys'),
      someOf: scope.claim('SomeOf', 'SomeOfKeys'),
      atMostOneOf: scope.claim('AtMostOneOf'),
      exactlyOneOf: scope.claim('ExactlyOneOf'),
    };
  }

  /** Those that the record adds to its base, which must have been asked for before. */
  of(record: RecordType): Code[] {
    const inherited = new Set(record.base && keyRulesOf(record.base).map(textOf));
    // Every object seems to have a key such as `constructor`.
    const rules = keyRulesOf(record).filter(
      (rule) => !inherited.has(textOf(rule)) && !mentionedIn(rule).some(({ key }) => key in Object.prototype),
    );
    let total = (record.base && this.combinations.get(record.base)) ?? 1;
    const kept = [];
    for (const { type, combinations } of rules.flatMap((rule) => this.constraintsOf(rule, rules))) {
      if (total * combinations > MAX_COMBINATIONS) continue;
      total *= combinations;
      kept.push(type);
    }
    this.combinations.set(record, total);
    return kept;
  }

  helpers(): Declaration[] {
    const { without, someOf, atMostOneOf, exactlyOneOf } = this.names;
    const others = code`${without}<Exclude<Branches[number], Branches[Index]>>`;
    return [
      {
        name: without,
        code: code`
          /** These keys are absent, or empty arrays. */
          export type ${without}<Keys extends string> = { [Key in Keys]?: never[] };
        `,
      },
      {
        name: someOf,
        code: code`export type ${someOf}<Keys extends string> = Keys extends string ? Record<Keys, unknown> : never;`,
      },
      {
        name: atMostOneOf,
        code: code`
          /** Each branch is a union of its keys. */
          export type ${atMostOneOf}<Branches extends string[]> = {
            [Index in keyof Branches]: ${others};
          }[number];
        `,
      },
      {
        name: exactlyOneOf,
        code: code`
          export type ${exactlyOneOf}<Branches extends string[]> = {
            [Index in keyof Branches]: ${someOf}<Branches[Index]> & ${others};
          }[number];
        `,
      },
    ];
  }

  /** A rule that needs one of some keys, and one that allows only one of them, become a single constraint. */
  private constraintsOf(rule: KeyRule, rules: KeyRule[]): Constraint[] {
    const { without, someOf, atMostOneOf, exactlyOneOf } = this.names;
    const isChoice = (it: KeyRule) => it.kind === 'exclusive' || it.when.length === 0;
    const hasTwin =
      isChoice(rule) &&
      rules.some((it) => it.kind !== rule.kind && isChoice(it) && textOf(it) === textOf(rule));
    if (rule.kind === 'exclusive') {
      const type = code`${hasTwin ? exactlyOneOf : atMostOneOf}<[${join(rule.groups.map(keysOf))}]>`;
      return [{ type, combinations: hasTwin ? rule.groups.flat().length : rule.groups.length }];
    }
    const some = code`${someOf}<${keysOf(rule.anyOf)}>`;
    if (rule.when.length === 0) return hasTwin ? [] : [{ type: some, combinations: rule.anyOf.length }];
    return [
      { type: code`(${some} | ${without}<${keysOf(rule.when)}>)`, combinations: rule.anyOf.length + 1 },
    ];
  }
}
