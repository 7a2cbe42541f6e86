/** Which keys of an object exclude or need each other. */
import type { ChildField } from '../../../data/shape/index.js';
import type { KeyRule } from '../../decoded/fields.js';
import { anyOf, type JsonSchema } from './keywords.js';

const isPresent = ({ key, repeats }: ChildField): JsonSchema => ({
  required: [key],
  properties: repeats ? { [key]: { type: 'array', minItems: 1 } } : undefined,
});
const anyIsPresent = (children: ChildField[]) => anyOf(children.map(isPresent));
const keysOf = (children: ChildField[]) =>
  children
    .map(({ key }) => key)
    .sort()
    .join(' ');

/** A choice that needs a branch becomes a plain `oneOf`, which is what form tools understand. */
export function schemasOf(given: KeyRule[]): JsonSchema[] {
  // Validators in JavaScript take these keys to be always present.
  const rules = given.filter((rule) => !mentionedIn(rule).some(({ key }) => key in Object.prototype));
  const isChoice = (rule: KeyRule) => rule.kind === 'exclusive' || rule.when.length === 0;
  const choices = (kind: KeyRule['kind']) =>
    new Set(
      rules.filter((rule) => rule.kind === kind && isChoice(rule)).map((rule) => keysOf(mentionedIn(rule))),
    );
  const [exclusive, required] = [choices('exclusive'), choices('required')];
  return rules.flatMap((rule): JsonSchema[] => {
    const keys = keysOf(mentionedIn(rule));
    if (rule.kind === 'exclusive') {
      const branches = rule.groups.map(anyIsPresent);
      return [{ oneOf: required.has(keys) ? branches : [...branches, { not: anyOf(branches) }] }];
    }
    if (rule.when.length > 0) return [{ if: anyIsPresent(rule.when), then: anyIsPresent(rule.anyOf) }];
    return exclusive.has(keys) ? [] : [anyIsPresent(rule.anyOf)];
  });
}

const mentionedIn = (rule: KeyRule) =>
  rule.kind === 'exclusive' ? rule.groups.flat() : [...rule.anyOf, ...rule.when];
