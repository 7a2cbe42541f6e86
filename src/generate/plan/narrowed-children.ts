/**
 * With subclassing, a restriction keeps the fields of its base, and so their types. If `Cart` narrows its `part` from
 * the abstract `Part` to `Wheel`, a reader must still know that a `part` without `xsi:type` is a `Wheel`.
 */
import { clarkName, type QName } from '../../model/names.js';
import { contentParticle, isModelGroup } from '../../model/particles.js';
import type { ElementDeclaration, Particle } from '../../model/components.js';
import { elementsOf } from './queries.js';
import type { RecordType } from './types.js';

export interface NarrowedChild {
  xmlName: QName;
  /** A subclass of the type that the field has. */
  type: RecordType;
}

export function narrowedChildrenOf(record: RecordType): NarrowedChild[] {
  const particle = contentParticle(record.source.content);
  if (!particle || !inheritsByRestriction(record)) return [];
  const declared = new Map(declarationsIn(particle).map(({ name, type }) => [clarkName(name), type]));
  const narrowed = new Map<string, NarrowedChild>();
  for (const { xmlName, type: wide } of record.fields.flatMap(elementsOf)) {
    const name = clarkName(xmlName);
    const type = wide.kind === 'record' && wide.derived.find(({ source }) => source === declared.get(name));
    if (type) narrowed.set(name, { xmlName, type });
  }
  return [...narrowed.values()];
}

function inheritsByRestriction(record: RecordType): boolean {
  while (record.base && record.source.derivation === 'extension') record = record.base;
  return record.base !== undefined;
}

function declarationsIn({ term }: Particle): ElementDeclaration[] {
  if (isModelGroup(term)) return term.particles.flatMap(declarationsIn);
  return term.kind === 'element' ? [term] : [];
}
