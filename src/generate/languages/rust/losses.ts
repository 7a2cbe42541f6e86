/** What the generated code cannot keep. One warning of each kind is enough. */
import { allElementsOf } from '../../plan/queries.js';
import type { GenerationContext } from '../../toolkit.js';
import { isStoredAsText } from './scalars.js';

export function warnOfLosses({ plan, warn }: GenerationContext): void {
  const time = [...plan.values, ...plan.builtIns].find(
    (it) => it.kind === 'scalar' && /^(dateTime|time)$/.test(it.scalar) && !it.mapping && !isStoredAsText(it),
  );
  if (time)
    warn({
      key: 'generate-rust-time',
      params: { type: time.xmlName?.localName ?? time.label },
      position: time.source.position,
    });

  const extended = new Set<unknown>(
    plan.records.filter((it) => it.xmlName && !it.base).map(({ source }) => source.base),
  );
  const element = allElementsOf(plan).find(
    ({ type }) => type.kind !== 'record' && type.kind !== 'any' && !type.builtIn && extended.has(type.source),
  );
  if (element)
    warn({
      key: 'generate-rust-type',
      params: { element: element.label },
      position: element.source.position,
    });
}
