/** What Jakarta XML Binding cannot keep. `layout.ts` warns of the lists that it makes. */
import { allElementsOf, holdsNames, isValue } from '../../plan/queries.js';
import type { GenerationContext } from '../../toolkit.js';
import { filledDefaultOf } from './defaults.js';
import { isText } from './types.js';

export function warnOfLosses({ plan, warn }: GenerationContext): void {
  const elements = allElementsOf(plan);
  const values = new Set([...plan.values, ...elements.map(({ type }) => type).filter(isValue)]);
  for (const value of [...values].filter((it) => isText(it) && holdsNames(it))) {
    warn({ key: 'generate-java-prefix', params: { type: value.label }, position: value.source.position });
  }
  const extended = new Set<unknown>(plan.records.map(({ source }) => source.base));
  const losses = {
    'generate-java-default': elements.filter((element) => filledDefaultOf(element) !== undefined),
    'generate-java-type': elements.filter(
      ({ type }) =>
        isValue(type) &&
        (type.builtIn ? type.xmlName?.localName === 'anySimpleType' : extended.has(type.source)),
    ),
  };
  // One warning of each kind is enough, for a schema may have hundreds of such elements.
  for (const key of ['generate-java-default', 'generate-java-type'] as const) {
    const [first] = losses[key];
    if (first)
      warn({
        key,
        params: { element: first.label, count: losses[key].length },
        position: first.source.position,
      });
  }
}
