/** Drops what only removed fields and replaced types led to, since compilers complain of unused code. */
import type { Planner } from './planner.js';
import type { Choice, Element, Field, Type } from './types.js';

export type Part = Type | Choice | Element;

export function dropUnused({ plan, selected, elements, elementTypes }: Planner): void {
  const declared = [...plan.records, ...plan.values].filter(({ source }) => selected.has(source));
  const used = new Set<Part>([...declared, ...plan.roots]);
  for (const part of used) {
    for (const next of partsOf(part)) used.add(next);
    if ('derived' in part && elementTypes.has(part.source)) part.derived.forEach((it) => used.add(it));
  }
  const isUsed = (part: Part) => used.has(part);
  plan.records = plan.records.filter(isUsed);
  plan.values = plan.values.filter(isUsed);
  plan.builtIns = plan.builtIns.filter(isUsed);
  plan.choices = plan.choices.filter(isUsed);
  for (const record of plan.records) record.derived = record.derived.filter(isUsed);
  for (const [source, element] of elements) if (!isUsed(element)) elements.delete(source);
  const patterns = new Set(
    [...plan.values, ...plan.builtIns].flatMap(({ constraints }) => constraints.patterns),
  );
  plan.patterns = plan.patterns.filter((pattern) => patterns.has(pattern));
  plan.patterns.forEach((pattern, index) => (pattern.index = index));
}

/** What a part is directly made of. */
export function partsOf(part: Part): Part[] {
  if (!('kind' in part)) return [part.type];
  switch (part.kind) {
    case 'record':
      return [...(part.base ? [part.base] : []), ...[...part.fields, ...part.narrowed].flatMap(heldBy)];
    case 'choice':
      return part.members.map(({ element }) => element);
    case 'list':
      return [part.item];
    case 'union':
      return part.members;
    default:
      return [];
  }
}

function heldBy(field: Field): Part[] {
  if (field.kind === 'element') return [field.element];
  return field.kind === 'choice' ? [field.choice] : 'type' in field ? [field.type] : [];
}
