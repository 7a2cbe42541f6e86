import { valueShapeOf } from '../../data/shape/index.js';
import type { Literal, SimpleType } from '../../model/components.js';
import { presetOf } from '../plan/values.js';

/** What a literal of the schema decodes as, if every text that is equal to it decodes as the same primitive. */
export function constantOf(type: SimpleType, literal: Literal): string | number | boolean | undefined {
  if (type.variety !== 'atomic') return undefined;
  const text = presetOf({ ...literal, kind: 'fixed' }).fixed!;
  const { kind } = valueShapeOf(type).atoms[0]!;
  if (kind === 'integer') return Number(text) + 0;
  if (kind === 'boolean') return text === 'true' || text === '1';
  return type.primitive === 'string' || type.primitive === 'anyURI' ? text : undefined;
}
